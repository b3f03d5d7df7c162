/**
 * The menus, dialogs, macro functions and windows of ImageJ, without SciJava. Menu labels, macro
 * options, {@code Ext} functions and {@code call} entries are kept from release to release.
 */
@NullMarked
package shearlet.imagej;

import org.jspecify.annotations.NullMarked;
