/** TIFF and BigTIFF, read and written, with the descriptions of ImageJ, tifffile and MetaMorph. */
@NullMarked
package shearlet.io.tiff;

import org.jspecify.annotations.NullMarked;
