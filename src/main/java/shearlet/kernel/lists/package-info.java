/** Operations on lists, and a cache, that Java 8 lacks. */
@NullMarked
package shearlet.kernel.lists;

import org.jspecify.annotations.NullMarked;
