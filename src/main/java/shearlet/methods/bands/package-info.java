/** Decomposition, and the energies of its bands. */
@NullMarked
package shearlet.methods.bands;

import org.jspecify.annotations.NullMarked;
