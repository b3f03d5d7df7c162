package shearlet.bench;

import java.util.Random;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.api.FilterOptions;
import shearlet.api.Shearlets;

/** The images that the benchmarks run on. */
final class Planes {
  static final FilterOptions GAINS = FilterOptions.unchanged().withGains(1.5, 2, 1.3, 1.1);

  private Planes() {}

  /** A generated scene in photon noise. */
  static float[] pixels(String scene, int side, int frames) {
    Img<UnsignedShortType> sample = Shearlets.create().sample(scene, side, side, frames, 1, 1);
    float[] pixels = new float[(int) sample.size()];
    int i = 0;
    for (UnsignedShortType pixel : sample) {
      pixels[i++] = pixel.get();
    }
    return pixels;
  }

  /** Bent layers 14 pixels thick, whose steps are 0.3 times as high as the noise. */
  static Img<FloatType> faintLayers(int side) {
    Random random = new Random(1);
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      int x = i % side;
      int y = i / side;
      double across = 0.8 * x + 0.6 * y + 5 * Math.sin((0.6 * x - 0.8 * y) / 45);
      pixels[i] = (float) (100 + 3 * ((int) (across / 14) % 2) + 10 * random.nextGaussian());
    }
    return ArrayImgs.floats(pixels, side, side);
  }

  /** So many labels, in rows 64 pixels apart. */
  static Img<FloatType> discs(int side, int count, double radius) {
    float[] labels = new float[side * side];
    for (int i = 0; i < labels.length; i++) {
      int x = i % side;
      int y = i / side;
      int label = 1 + y / 64 * (side / 64) + x / 64;
      labels[i] = label <= count && Math.hypot(x % 64 - 32, y % 64 - 32) < radius ? label : 0;
    }
    return ArrayImgs.floats(labels, side, side);
  }

  static Img<FloatType> cells(int side, int frames) {
    return ArrayImgs.floats(pixels("cells", side, frames), side, side, frames);
  }
}
