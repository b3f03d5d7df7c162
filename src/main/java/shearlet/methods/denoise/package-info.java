/**
 * Denoising by shrinking the shift-invariant bank's coefficients against a noise curve. May use
 * {@code transforms} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.denoise;

import org.jspecify.annotations.NullMarked;
