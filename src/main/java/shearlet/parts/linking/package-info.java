/**
 * From scattered crest pixels to thin masks and traced curves. Only crests are stored, so memory
 * grows with the curves and not with the plane.
 */
@NullMarked
package shearlet.parts.linking;

import org.jspecify.annotations.NullMarked;
