/** Labels and morphology in planes and volumes: components, distances and the watershed. */
@NullMarked
package shearlet.parts.morphology;

import org.jspecify.annotations.NullMarked;
