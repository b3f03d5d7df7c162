/**
 * From scattered crest pixels to thin masks and traced curves. Only crests are stored, so memory
 * follows the curves and not the plane. May use {@code methods.morphology} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.linking;

import org.jspecify.annotations.NullMarked;
