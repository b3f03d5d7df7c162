/**
 * Row filters, borders, tiles, threads, progress and cancelling: every tuned loop that more than
 * one method needs. May use imglib2 and nothing else of this project.
 */
@NullMarked
package shearlet.kernel;

import org.jspecify.annotations.NullMarked;
