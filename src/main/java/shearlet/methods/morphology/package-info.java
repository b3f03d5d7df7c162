/**
 * Labels and morphology in planes and volumes: components, distances and the watershed. May use
 * {@code kernel}.
 */
@NullMarked
package shearlet.methods.morphology;

import org.jspecify.annotations.NullMarked;
