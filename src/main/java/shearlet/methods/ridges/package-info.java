/** Centre lines of bright or dark ridges, from second-order atoms of several widths. */
@NullMarked
package shearlet.methods.ridges;

import org.jspecify.annotations.NullMarked;
