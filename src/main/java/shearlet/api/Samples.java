package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import shearlet.kernel.geometry.Box;
import shearlet.methods.phantom.Phantom;
import shearlet.options.Values;
import shearlet.settings.Scene;

/** Test images as imglib2 images. */
final class Samples {
  private Samples() {}

  static Img<UnsignedShortType> draw(
      Context context, String scene, Box size, int frames, double noise, int seed) {
    Values values = Values.DEFAULTS.withText(Scene.OPTION, scene);
    Phantom phantom = new Phantom(values.get(Scene.OPTION), seed, noise);
    // Only the number of dimensions is taken from this image.
    Arrangement cube = Arrangement.of(ArrayImgs.floats(1, 1, 1));
    Call call = new Call(context.with(copy -> copy.selection = null), cube, values);
    return call.image(new UnsignedShortType(), (none, work) -> phantom.draw(size, frames, work));
  }
}
