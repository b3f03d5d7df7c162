/**
 * Pixels that are no measurement of the specimen: hot and dead pixels, cosmic rays, padding and
 * burnt-in marks. What gives them away is that no lens has blurred their borders.
 */
@NullMarked
package shearlet.methods.flaws;

import org.jspecify.annotations.NullMarked;
