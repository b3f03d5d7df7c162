/** Commands on files and folders, for the command line, macros and scripts. */
@NullMarked
package shearlet.batch;

import org.jspecify.annotations.NullMarked;
