/** Opens files of images and regions. Each format has its own package below. */
@NullMarked
package shearlet.io;

import org.jspecify.annotations.NullMarked;
