/**
 * Directional upsampling: interpolatory subdivision that weighs several shears at each pixel.
 * Labels are enlarged by their outlines.
 */
@NullMarked
package shearlet.methods.upsample;

import org.jspecify.annotations.NullMarked;
