/**
 * The shift-invariant shearlet bank: image-sized bands from the four-point mask and dyadic shears,
 * with an exact inverse.
 */
@NullMarked
package shearlet.transforms.bank;

import org.jspecify.annotations.NullMarked;
