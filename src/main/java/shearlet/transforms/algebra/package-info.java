/** Exact arithmetic for masks: rationals and Laurent polynomials. Uses nothing else. */
@NullMarked
package shearlet.transforms.algebra;

import org.jspecify.annotations.NullMarked;
