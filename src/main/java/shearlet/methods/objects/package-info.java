/**
 * Objects in a plane or a volume. The readout says what lies inside an object and a watershed parts
 * what touches; cells inside walls are the basins between ridges.
 */
@NullMarked
package shearlet.methods.objects;

import org.jspecify.annotations.NullMarked;
