/**
 * Edges and ridges, which differ only in their {@code Response} and in how they choose a scale. May
 * use {@code methods.scene}, {@code methods.linking}, {@code transforms} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.curves;

import org.jspecify.annotations.NullMarked;
