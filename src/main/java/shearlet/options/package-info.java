/** Typed options, declared once and read strictly from a dialog, a macro or flags. */
@NullMarked
package shearlet.options;

import org.jspecify.annotations.NullMarked;
