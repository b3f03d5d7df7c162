package shearlet.bench;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.GaussianBlur3D;
import java.util.Arrays;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.openjdk.jmh.annotations.Benchmark;
import shearlet.api.DenoiseOptions;
import shearlet.api.Shearlets;

/** Denoising a stack of 32 planes of 512 x 512 as a whole, plane by plane, and by ImageJ's blur. */
public class Volumes extends Settings {
  private static final int SIDE = 512;
  private static final int PLANES = 32;

  private final Shearlets shearlets = Shearlets.create();
  private final float[] pixels = Planes.pixels("volume", SIDE, 1);
  private final Img<FloatType> volume = ArrayImgs.floats(pixels, SIDE, SIDE, PLANES);

  @Benchmark
  public Object across() {
    return shearlets.denoise(volume, DenoiseOptions.automatic().acrossPlanes()).image();
  }

  @Benchmark
  public Object planeByPlane() {
    return shearlets.denoise(volume);
  }

  @Benchmark
  public Object gaussianBlur3d() {
    ImageStack stack = new ImageStack(SIDE, SIDE);
    for (int z = 0; z < PLANES; z++) {
      stack.addSlice("", Arrays.copyOfRange(pixels, z * SIDE * SIDE, (z + 1) * SIDE * SIDE));
    }
    GaussianBlur3D.blur(new ImagePlus("volume", stack), 2, 2, 1);
    return stack;
  }
}
