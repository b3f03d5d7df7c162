/** OME-XML, read and written, and sets of OME-TIFF files. */
@NullMarked
package shearlet.io.ome;

import org.jspecify.annotations.NullMarked;
