/**
 * The linear transforms: the paper's subdivision and tree, the shift-invariant bank, and sheared
 * B-spline atoms. They may use {@code kernel}.
 */
@NullMarked
package shearlet.transforms;

import org.jspecify.annotations.NullMarked;
