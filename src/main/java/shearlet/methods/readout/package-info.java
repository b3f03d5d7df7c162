/**
 * Reads what a pixel is from the atoms' coefficients: features on a pyramid of grids, and small
 * perceptrons that were fitted to generated scenes. May use {@code methods.scene}, {@code
 * methods.noise}, {@code transforms} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.readout;

import org.jspecify.annotations.NullMarked;
