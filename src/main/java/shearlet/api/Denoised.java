package shearlet.api;

import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** An image parted into what was kept and what was removed. */
public final class Denoised {
  private final Img<FloatType> image;
  private final Img<FloatType> residual;
  private final List<Double> noise;

  Denoised(Img<FloatType> image, Img<FloatType> residual, List<Double> noise) {
    this.image = image;
    this.residual = residual;
    this.noise = noise;
  }

  /** The image without its noise. */
  public Img<FloatType> image() {
    return image;
  }

  /** The input minus {@link #image}. */
  public Img<FloatType> residual() {
    return residual;
  }

  /** The standard deviation of the noise in each plane. */
  public double[] noise() {
    return noise.stream().mapToDouble(level -> level).toArray();
  }
}
