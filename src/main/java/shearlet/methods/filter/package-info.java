/**
 * Filtering by band: gains, a threshold and a choice of scales and angles, applied to an image or
 * to its stored coefficients. May use {@code kernel}, {@code transforms} and the methods' shared
 * parts.
 */
@NullMarked
package shearlet.methods.filter;

import org.jspecify.annotations.NullMarked;
