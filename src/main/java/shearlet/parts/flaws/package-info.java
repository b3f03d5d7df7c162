/**
 * Pixels that are no measurement of the specimen: hot and dead pixels, cosmic rays, padding and
 * burnt-in marks. They are recognised by their borders, which no lens has blurred.
 */
@NullMarked
package shearlet.parts.flaws;

import org.jspecify.annotations.NullMarked;
