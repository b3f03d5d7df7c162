/** The colour code of angles. */
@NullMarked
package shearlet.kernel.colour;

import org.jspecify.annotations.NullMarked;
