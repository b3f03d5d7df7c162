/**
 * File names in any locale, positional reading and writing, and files that appear whole or not at
 * all.
 */
@NullMarked
package shearlet.io.files;

import org.jspecify.annotations.NullMarked;
