/** Exact arithmetic for masks: rationals and Laurent polynomials. */
@NullMarked
package shearlet.transforms.algebra;

import org.jspecify.annotations.NullMarked;
