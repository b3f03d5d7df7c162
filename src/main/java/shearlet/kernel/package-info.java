/** What every transform and method is built on, in one package for each job. */
@NullMarked
package shearlet.kernel;

import org.jspecify.annotations.NullMarked;
