/**
 * Internal as code; its menu labels, macro options, {@code Ext} functions and {@code call} entries
 * are kept from release to release. May use {@code batch}, {@code io}, {@code commands} and ImageJ,
 * but not SciJava.
 */
@NullMarked
package shearlet.imagej;

import org.jspecify.annotations.NullMarked;
