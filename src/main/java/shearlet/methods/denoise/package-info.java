/** Denoising, by shrinking the shift-invariant bank's coefficients against the noise model. */
@NullMarked
package shearlet.methods.denoise;

import org.jspecify.annotations.NullMarked;
