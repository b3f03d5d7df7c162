/**
 * One package for each method. Its entry point takes a {@code Series} and settings; the commands
 * and the API both call it.
 */
@NullMarked
package shearlet.methods;

import org.jspecify.annotations.NullMarked;
