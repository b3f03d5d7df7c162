/** Numbers as text. */
@NullMarked
package shearlet.kernel.text;

import org.jspecify.annotations.NullMarked;
