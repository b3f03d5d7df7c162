/**
 * Directional upsampling: interpolatory subdivision that chooses the shear at each pixel. Labels
 * are enlarged by their outlines. May use {@code kernel} and {@code scene}.
 */
@NullMarked
package shearlet.methods.upsample;

import org.jspecify.annotations.NullMarked;
