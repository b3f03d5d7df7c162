/**
 * Internal as code; its commands and flags are kept from release to release. May use {@code batch},
 * {@code io} and {@code commands}.
 */
@NullMarked
package shearlet.cli;

import org.jspecify.annotations.NullMarked;
