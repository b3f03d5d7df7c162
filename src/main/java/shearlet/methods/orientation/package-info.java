/**
 * The distribution of directions in a plane, from the energy of its coefficients. May use {@code
 * methods.scene}, {@code transforms} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.orientation;

import org.jspecify.annotations.NullMarked;
