/** Threads, progress and cancelling, and the tiles that they work through. */
@NullMarked
package shearlet.kernel.tiles;

import org.jspecify.annotations.NullMarked;
