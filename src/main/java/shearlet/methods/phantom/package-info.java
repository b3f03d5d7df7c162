/** Generated images that look like microscopy, to try the commands on. May use {@code kernel}. */
@NullMarked
package shearlet.methods.phantom;

import org.jspecify.annotations.NullMarked;
