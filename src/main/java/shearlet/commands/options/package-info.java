/**
 * Internal. Typed options, declared once and read strictly from a dialog, a macro or flags. May use
 * {@code commands.data}.
 */
@NullMarked
package shearlet.commands.options;

import org.jspecify.annotations.NullMarked;
