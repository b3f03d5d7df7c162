/**
 * A service and menu-less commands for Groovy, Jython and other SciJava scripts. Like {@code
 * shearlet.api}, it keeps working from release to release.
 */
@NullMarked
package shearlet.scijava;

import org.jspecify.annotations.NullMarked;
