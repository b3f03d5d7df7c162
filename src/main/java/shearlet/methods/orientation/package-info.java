/** The distribution of directions in a plane, from the energy of its coefficients. */
@NullMarked
package shearlet.methods.orientation;

import org.jspecify.annotations.NullMarked;
