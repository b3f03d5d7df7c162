/**
 * The regions of an image that have much fine detail, such as unstained cells on a bare ground.
 * {@link shearlet.methods.edges.texture.TextureMap} is the way in.
 */
@NullMarked
package shearlet.methods.edges.texture;

import org.jspecify.annotations.NullMarked;
