/**
 * One class for each menu entry: its options, and one call into the API. To add one, write a {@link
 * shearlet.running.Command} here and give it a line in {@code plugins.config}.
 */
@NullMarked
package shearlet.commands;

import org.jspecify.annotations.NullMarked;
