/**
 * The paper's fast shearlet decomposition (Algorithm 7.6), its inverse, and how its nodes are
 * packed into slices.
 */
@NullMarked
package shearlet.transforms.tree;

import org.jspecify.annotations.NullMarked;
