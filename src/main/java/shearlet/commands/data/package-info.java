/**
 * Internal. What passes between commands and hosts: calibrated stacks, tables and outlines, with no
 * tie to ImageJ or to files. May use {@code kernel} and imglib2.
 */
@NullMarked
package shearlet.commands.data;

import org.jspecify.annotations.NullMarked;
