/** What several methods share. Nothing here knows a method. */
@NullMarked
package shearlet.parts;

import org.jspecify.annotations.NullMarked;
