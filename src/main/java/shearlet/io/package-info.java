/**
 * Internal. Reads the files that microscopes write and writes results, a rectangle at a time. May
 * use {@code commands.data} and {@code kernel}, the TIFF library, and ImageJ for plots.
 */
@NullMarked
package shearlet.io;

import org.jspecify.annotations.NullMarked;
