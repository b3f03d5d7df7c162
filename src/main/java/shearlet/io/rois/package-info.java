/** ImageJ's ROIs, as regions, as outlines and in files. */
@NullMarked
package shearlet.io.rois;

import org.jspecify.annotations.NullMarked;
