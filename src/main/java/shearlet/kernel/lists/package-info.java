/** Operations on lists that Java 8 lacks. */
@NullMarked
package shearlet.kernel.lists;

import org.jspecify.annotations.NullMarked;
