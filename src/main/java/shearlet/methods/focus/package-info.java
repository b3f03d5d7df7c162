/** Extended depth of field: each of the bank's scales is averaged over Z by its sharpness. */
@NullMarked
package shearlet.methods.focus;

import org.jspecify.annotations.NullMarked;
