/**
 * What is computed from coefficients, one package for each method. Each has one entry point, which
 * takes a {@code Series} and its settings; the commands and the API both call it. The packages
 * {@code readout}, {@code curves}, {@code linking}, {@code morphology}, {@code scene}, {@code
 * noise} and {@code flaws} are parts that methods share.
 */
@NullMarked
package shearlet.methods;

import org.jspecify.annotations.NullMarked;
