/** What edges and ridges share: settings, maps of strength and direction, and their crests. */
@NullMarked
package shearlet.parts.curves;

import org.jspecify.annotations.NullMarked;
