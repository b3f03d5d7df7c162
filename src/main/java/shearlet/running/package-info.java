/**
 * What runs any command: the {@code Command} interface, one {@code Run} of it, and its {@code
 * Outcome}. It knows no command in particular.
 */
@NullMarked
package shearlet.running;

import org.jspecify.annotations.NullMarked;
