/**
 * Internal. Commands on files and folders, for every host. May use {@code io} and {@code commands}.
 */
@NullMarked
package shearlet.batch;

import org.jspecify.annotations.NullMarked;
