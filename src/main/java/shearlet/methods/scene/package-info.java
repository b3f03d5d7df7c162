/**
 * The plane under study, the sample of it that estimates are made on, and its noise level. May use
 * {@code transforms} and {@code kernel}.
 */
@NullMarked
package shearlet.methods.scene;

import org.jspecify.annotations.NullMarked;
