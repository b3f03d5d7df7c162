/** Tables as CSV, and plots and drawings as PNG. */
@NullMarked
package shearlet.io.reports;

import org.jspecify.annotations.NullMarked;
