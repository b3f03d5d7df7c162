/**
 * The paper's fast shearlet decomposition (Algorithm 7.6), its inverse, and how its nodes are
 * packed into slices. May use {@code transforms.subdivision} and {@code kernel}.
 */
@NullMarked
package shearlet.transforms.tree;

import org.jspecify.annotations.NullMarked;
