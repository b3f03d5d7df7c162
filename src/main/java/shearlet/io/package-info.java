/** Reads the files that microscopes write, and writes results a rectangle at a time. */
@NullMarked
package shearlet.io;

import org.jspecify.annotations.NullMarked;
