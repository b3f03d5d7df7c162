/** Kutyniok and Sauer's adaptive directional subdivision: masks, paths and the scheme S. */
@NullMarked
package shearlet.transforms.subdivision;

import org.jspecify.annotations.NullMarked;
