/**
 * Section 4 of the paper as proofs in exact arithmetic: sum rules, representation masks and bounds
 * on the restricted joint spectral radius.
 */
@NullMarked
package shearlet.transforms.convergence;

import org.jspecify.annotations.NullMarked;
