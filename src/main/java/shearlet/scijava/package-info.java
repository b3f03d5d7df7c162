/**
 * A service and menu-less commands for Groovy, Jython and other SciJava scripts. Like {@code
 * shearlet.api}, it keeps working from release to release. May use every layer below it, and the
 * other hosts' adapters.
 */
@NullMarked
package shearlet.scijava;

import org.jspecify.annotations.NullMarked;
