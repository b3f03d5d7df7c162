/** Generated images that look like microscopy, to try the commands on. */
@NullMarked
package shearlet.methods.phantom;

import org.jspecify.annotations.NullMarked;
