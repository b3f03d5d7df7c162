/** One package for each method. Only the API calls its entry point, with hyperstacks. */
@NullMarked
package shearlet.methods;

import org.jspecify.annotations.NullMarked;
