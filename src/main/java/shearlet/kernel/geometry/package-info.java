/** Boxes, pixel sizes, the angle convention, and how a finer grid lies on a coarser one. */
@NullMarked
package shearlet.kernel.geometry;

import org.jspecify.annotations.NullMarked;
