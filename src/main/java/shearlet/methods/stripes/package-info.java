/**
 * Stripes, which are estimated and taken off. The image is sheared until they run down its columns,
 * and split by scale across them; a long mean along them, in which objects hardly count, is the
 * stripe.
 */
@NullMarked
package shearlet.methods.stripes;

import org.jspecify.annotations.NullMarked;
