/** How methods go through a hyperstack with their estimates. */
@NullMarked
package shearlet.methods.estimation;

import org.jspecify.annotations.NullMarked;
