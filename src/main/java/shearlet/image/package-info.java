/**
 * What passes between commands, files and hosts: calibrated stacks, tables, outlines, and the
 * format of coefficient stacks. It knows nothing of ImageJ or of files.
 */
@NullMarked
package shearlet.image;

import org.jspecify.annotations.NullMarked;
