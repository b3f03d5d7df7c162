/**
 * The command line. Its commands and flags are kept from release to release; its classes are not.
 */
@NullMarked
package shearlet.cli;

import org.jspecify.annotations.NullMarked;
