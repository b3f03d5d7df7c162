/** Quantiles and histograms that do not depend on the order of their values, and even sampling. */
@NullMarked
package shearlet.kernel.statistics;

import org.jspecify.annotations.NullMarked;
