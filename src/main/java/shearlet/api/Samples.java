package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.Job;
import shearlet.methods.phantom.Phantom;

/** Test images as imglib2 images. */
final class Samples {
  private Samples() {}

  static Img<UnsignedShortType> draw(
      String scene, int width, int height, int frames, double noise, int seed, Job job) {
    if (width < 1 || height < 1 || frames < 1) {
      throw new IllegalArgumentException("The width, height and frames must be 1 or more.");
    }
    Phantom.Subject subject = Phantom.Subject.named(scene);
    Phantom phantom = new Phantom(subject, seed, noise);
    NewImg<UnsignedShortType> result =
        NewImg.shorts(width, height, (long) frames * subject.slices());
    phantom.draw(Box.ofSize(width, height), frames, result::sink, job);
    return result.img();
  }
}
