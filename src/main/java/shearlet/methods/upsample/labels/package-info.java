/** Enlarges label images and masks by their outlines, in the plane and across Z. */
@NullMarked
package shearlet.methods.upsample.labels;

import org.jspecify.annotations.NullMarked;
