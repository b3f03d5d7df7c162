/**
 * Internal. What is computed from coefficients: edges, ridges, orientation, denoising and
 * upsampling, and the estimates that spare the user parameters. May use {@code transforms} and
 * {@code kernel}.
 */
@NullMarked
package shearlet.methods;

import org.jspecify.annotations.NullMarked;
