/** The entry point of edges, surfaces and ridges. */
@NullMarked
package shearlet.methods.curves;

import org.jspecify.annotations.NullMarked;
