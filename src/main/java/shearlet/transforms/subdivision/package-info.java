/**
 * Kutyniok and Sauer's adaptive directional subdivision: masks, paths and the scheme S. May use
 * {@code transforms.algebra} and {@code kernel}.
 */
@NullMarked
package shearlet.transforms.subdivision;

import org.jspecify.annotations.NullMarked;
