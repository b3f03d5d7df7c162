/**
 * The public face of Shearlet MRA, on imglib2 images. Start at {@link shearlet.api.Shearlets}.
 *
 * <p>This package and {@code shearlet.scijava} keep working from release to release; every other
 * package is internal. Members that show such a type are there for the commands, and are no
 * promise.
 */
@NullMarked
package shearlet.api;

import org.jspecify.annotations.NullMarked;
