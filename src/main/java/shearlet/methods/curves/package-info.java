/**
 * What edges and ridges share: settings, maps of strength and direction, and their crests. May use
 * {@code methods.scene}, {@code methods.noise}, {@code methods.linking}, {@code transforms} and
 * {@code kernel}.
 */
@NullMarked
package shearlet.methods.curves;

import org.jspecify.annotations.NullMarked;
