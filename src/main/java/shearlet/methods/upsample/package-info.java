/**
 * Directional upsampling: interpolatory subdivision that chooses the shear at each pixel. May use
 * {@code kernel}.
 */
@NullMarked
package shearlet.methods.upsample;

import org.jspecify.annotations.NullMarked;
