/**
 * What every method starts with: the image without its flaws, the planes and crops that estimates
 * are made on, and the writing of a corrected plane.
 */
@NullMarked
package shearlet.parts.estimation;

import org.jspecify.annotations.NullMarked;
