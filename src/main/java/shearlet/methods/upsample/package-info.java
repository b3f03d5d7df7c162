/** Directional upsampling: interpolatory subdivision that weighs several shears at each pixel. */
@NullMarked
package shearlet.methods.upsample;

import org.jspecify.annotations.NullMarked;
