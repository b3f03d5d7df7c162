/** An open image file with its series, and the pictures that ImageIO decodes: PNG and JPEG. */
@NullMarked
package shearlet.io.source;

import org.jspecify.annotations.NullMarked;
