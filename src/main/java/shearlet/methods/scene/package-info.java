/** The picture under study, the crops of it that estimates are made on, and who hears of them. */
@NullMarked
package shearlet.methods.scene;

import org.jspecify.annotations.NullMarked;
