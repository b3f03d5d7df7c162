/**
 * Edges in planes, and surfaces in stacks. Strength and angle come from first-order atoms, and
 * outlines from the readout.
 */
@NullMarked
package shearlet.methods.edges;

import org.jspecify.annotations.NullMarked;
