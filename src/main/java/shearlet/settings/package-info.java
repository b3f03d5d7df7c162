/**
 * The options of each method, declared once: dialogs, macros, flags, SciJava's parameters and the
 * API all set these, and the method reads them.
 */
@NullMarked
package shearlet.settings;

import org.jspecify.annotations.NullMarked;
