/** What is measured of stored coefficients: energies, small copies and display ranges. */
@NullMarked
package shearlet.methods.bands;

import org.jspecify.annotations.NullMarked;
