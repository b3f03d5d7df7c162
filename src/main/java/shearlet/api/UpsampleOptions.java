package shearlet.api;

import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.tiles.Series;
import shearlet.methods.upsample.UpsampleSettings;
import shearlet.methods.upsample.Upsampling;

/** How an image is enlarged. Immutable; checked when it is used. */
public final class UpsampleOptions {
  private UpsampleSettings.Rule rule = UpsampleSettings.Rule.GIVEN;
  private double factor;
  private boolean acrossZ;
  private boolean centred;
  private boolean labels;

  private UpsampleOptions() {}

  /** By a factor above 1 and up to 16; the size is rounded, and pixel 0 stays at 0. */
  public static UpsampleOptions by(double factor) {
    return new UpsampleOptions().with(copy -> copy.factor = factor);
  }

  /** Across Z, by the factor that makes the voxels of {@link Shearlets#withVoxelSize} cubic. */
  public static UpsampleOptions isotropic() {
    return new UpsampleOptions()
        .acrossZ()
        .with(copy -> copy.rule = UpsampleSettings.Rule.ISOTROPIC);
  }

  /** Refines the third dimension alone. */
  public UpsampleOptions acrossZ() {
    return with(copy -> copy.acrossZ = true);
  }

  /** Keeps the field of view, from the outer edge of the first pixel to that of the last. */
  public UpsampleOptions centred() {
    return with(copy -> copy.centred = true);
  }

  /** For labels and masks: the result has the same values, with smooth outlines. */
  public UpsampleOptions ofLabels() {
    return with(copy -> copy.labels = true);
  }

  Img<FloatType> upsample(Context context, RandomAccessibleInterval<? extends RealType<?>> image) {
    UpsampleSettings settings = new UpsampleSettings(rule, factor, acrossZ, centred, labels);
    Series series = context.series(image).cropped();

    Enlargement grid = settings.grid(series, context.shape, warning -> {});
    long[] dimensions = image.dimensionsAsLongArray();
    dimensions[0] = grid.x.enlarged;
    dimensions[1] = grid.y.enlarged;
    if (acrossZ) {
      dimensions[2] = grid.z.enlarged;
    }
    NewImg<FloatType> result = NewImg.floats(dimensions);
    Upsampling.upsample(series, settings, grid, context.keepsFlaws, result::sink, context.job());
    return result.img();
  }

  private UpsampleOptions with(Consumer<UpsampleOptions> change) {
    UpsampleOptions copy = new UpsampleOptions();
    copy.rule = rule;
    copy.factor = factor;
    copy.acrossZ = acrossZ;
    copy.centred = centred;
    copy.labels = labels;
    change.accept(copy);
    return copy;
  }
}
