/** What edges and ridges share: thresholds, maps of strength and direction, and their crests. */
@NullMarked
package shearlet.parts.curves;

import org.jspecify.annotations.NullMarked;
