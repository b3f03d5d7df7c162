package shearlet.api;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Across;
import shearlet.methods.edges.Surfaces;
import shearlet.parts.curves.CurveSettings;

/** The edges of a stack in 3-D. Each result is computed when it is asked for. */
public final class SurfaceMap {
  private final Context context;
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final CurveSettings settings;
  private final double noise;

  SurfaceMap(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      CurveOptions options) {
    this.context = context;
    this.image = image;
    settings = Surfaces.checked(options.settings(CurveSettings.Kind.OUTLINES));
    noise = options.noise;
    context.series(image).stacks(Across.Z);
  }

  /** At each voxel the height of the step, in the image's values. */
  public Img<FloatType> strength() {
    return fill(NewImg.floats(image), false);
  }

  /** 255 on surfaces one voxel thin, and 0 elsewhere. */
  public Img<UnsignedByteType> mask() {
    return fill(NewImg.bytes(image), true);
  }

  private <T extends NativeType<T>> Img<T> fill(NewImg<T> result, boolean asMask) {
    Surfaces.find(
        context.series(image),
        settings,
        context.estimation(noise),
        context.shape,
        asMask,
        result::sink,
        context.job());
    return result.img();
  }
}
