/**
 * The public face of Shearlet MRA, on imglib2 images. Start at {@link shearlet.api.Shearlets}.
 *
 * <p>This package and {@code shearlet.scijava} keep working from release to release; every other
 * package is internal. It may use {@code methods}, {@code transforms} and {@code kernel}, and shows
 * none of their types.
 */
@NullMarked
package shearlet.api;

import org.jspecify.annotations.NullMarked;
