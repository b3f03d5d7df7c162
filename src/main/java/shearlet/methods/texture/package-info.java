/**
 * Texture: the energy, anisotropy and angle of each of the bank's scales, by region or by pixel.
 */
@NullMarked
package shearlet.methods.texture;

import org.jspecify.annotations.NullMarked;
