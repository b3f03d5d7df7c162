/**
 * The one model of noise that every method uses: its variance at each brightness, and its
 * correlation along each axis.
 */
@NullMarked
package shearlet.parts.noise;

import org.jspecify.annotations.NullMarked;
