/**
 * Sheared B-spline atoms without side lobes (the paper's Lemmas 4.15 and 4.16), whose coefficients
 * mark edges and ridges without ringing.
 */
@NullMarked
package shearlet.transforms.atoms;

import org.jspecify.annotations.NullMarked;
