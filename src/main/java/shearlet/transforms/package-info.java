/**
 * The linear transforms: the paper's subdivision and tree, the shift-invariant bank, and sheared
 * B-spline atoms.
 */
@NullMarked
package shearlet.transforms;

import org.jspecify.annotations.NullMarked;
