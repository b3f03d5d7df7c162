package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** An image parted into what was kept and what was removed. */
public final class Denoised {
  private final Img<FloatType> image;
  private final Img<FloatType> residual;

  Denoised(Img<FloatType> image, Img<FloatType> residual) {
    this.image = image;
    this.residual = residual;
  }

  /** The image without its noise, or its stripes. */
  public Img<FloatType> image() {
    return image;
  }

  /** The input minus {@link #image}. */
  public Img<FloatType> residual() {
    return residual;
  }
}
