package shearlet.api;

import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.parts.estimation.CorrectedPlanes;

/** An image parted into what was kept and what was removed. */
public final class Denoised {
  private final Img<FloatType> image;
  private final Img<FloatType> residual;

  private Denoised(Img<FloatType> image, Img<FloatType> residual) {
    this.image = image;
    this.residual = residual;
  }

  /** What a method makes of an image. */
  static Denoised of(RandomAccessibleInterval<?> like, Consumer<CorrectedPlanes> method) {
    NewImg<FloatType> result = NewImg.floats(like);
    NewImg<FloatType> residual = NewImg.floats(like);
    method.accept(new CorrectedPlanes(result::sink, residual::sink));
    return new Denoised(result.img(), residual.img());
  }

  /** The same, without the time and the memory for a residual. */
  static Img<FloatType> imageOf(
      RandomAccessibleInterval<?> like, Consumer<CorrectedPlanes> method) {
    NewImg<FloatType> result = NewImg.floats(like);
    method.accept(new CorrectedPlanes(result::sink, null));
    return result.img();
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
