/**
 * Reads what a pixel is from the atoms' coefficients: features on a pyramid of grids, and small
 * perceptrons that were fitted to generated scenes.
 */
@NullMarked
package shearlet.parts.readout;

import org.jspecify.annotations.NullMarked;
