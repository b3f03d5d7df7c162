/**
 * Internal. Each command and its options, declared once for every host. To add one, write a {@link
 * shearlet.commands.Command} here and give it a line in {@code plugins.config}. May use everything
 * below the hosts.
 */
@NullMarked
package shearlet.commands;

import org.jspecify.annotations.NullMarked;
