/**
 * What passes between methods, commands, files and hosts: hyperstacks with their calibration and
 * display, tables, outlines, and the format of coefficient stacks. It knows nothing of ImageJ or of
 * files.
 */
@NullMarked
package shearlet.image;

import org.jspecify.annotations.NullMarked;
