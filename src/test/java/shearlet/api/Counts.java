package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** What the tests of counted objects share. */
final class Counts {
  static final ObjectOptions AUTO = ObjectOptions.automatic();
  static final Shearlets API = Shearlets.create();

  private Counts() {}

  static int count(Img<FloatType> image, ObjectOptions options) {
    return API.objects(image, options).objects().size();
  }
}
