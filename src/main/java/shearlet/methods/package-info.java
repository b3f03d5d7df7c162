/**
 * What is computed from coefficients, one package for each method. Each has one entry point, which
 * takes a {@code Series} and its settings; the commands and the API both call it.
 */
@NullMarked
package shearlet.methods;

import org.jspecify.annotations.NullMarked;
