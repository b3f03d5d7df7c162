/**
 * Stripes, which are found, estimated and taken off. The image is resampled until they run down its
 * columns. A mean along them of the steps from column to column, in which objects hardly count, is
 * then summed up into the stripes.
 */
@NullMarked
package shearlet.methods.stripes;

import org.jspecify.annotations.NullMarked;
