/**
 * Planes that are read and written in boxes, the mirrored border, selections, stored types, and the
 * vectorised loops over rows.
 */
@NullMarked
package shearlet.kernel.pixels;

import org.jspecify.annotations.NullMarked;
