/**
 * Filtering by band: gains, a threshold and a choice of scales and angles, applied to an image or
 * to its stored coefficients.
 */
@NullMarked
package shearlet.methods.filter;

import org.jspecify.annotations.NullMarked;
