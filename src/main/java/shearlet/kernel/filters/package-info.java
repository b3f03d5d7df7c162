/**
 * Finite filters on tiles and volumes: stencils, Gaussian smoothing, halving and doubling, and the
 * filling of missing pixels.
 */
@NullMarked
package shearlet.kernel.filters;

import org.jspecify.annotations.NullMarked;
