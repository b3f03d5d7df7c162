package shearlet.api;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;
import shearlet.image.AxisScale;
import shearlet.kernel.lists.Lists;

/**
 * What a Dataset or an ImgPlus of Fiji says about itself. It is asked by reflection, so that plain
 * ImageJ needs no imagej-common.
 */
final class Datasets {
  private static final List<String> LABELS = Arrays.asList("X", "Y", "Channel", "Z", "Time");

  private Datasets() {}

  /** The image that holds a Dataset's pixels; any other image itself. */
  // Safe: a Dataset holds real numbers.
  @SuppressWarnings("unchecked")
  static RandomAccessibleInterval<? extends RealType<?>> pixels(
      RandomAccessibleInterval<? extends RealType<?>> image) {
    return (RandomAccessibleInterval<? extends RealType<?>>) ask(image, "getImgPlus").orElse(image);
  }

  static String name(Object image) {
    return ask(image, "getName").map(Object::toString).orElse("image");
  }

  /** A letter for each axis; empty if none but X and Y, in that order, has a type. */
  static String axes(Interval image) {
    List<String> labels =
        Lists.generate(
            image.numDimensions(),
            d ->
                axis(image, d)
                    .flatMap(axis -> ask(axis, "type"))
                    .flatMap(type -> ask(type, "getLabel"))
                    .map(Object::toString)
                    .orElse("Unknown"));
    if (LABELS.containsAll(labels)) {
      return String.join("", Lists.map(labels, label -> label.substring(0, 1)));
    }
    if (String.join("", labels).matches("(XY)?(Unknown)+")) {
      return "";
    }
    throw new IllegalArgumentException(
        "The image has the axes "
            + labels
            + ", and only "
            + LABELS
            + " are understood. Say what they stand for with NamedImage.of.");
  }

  /** Null for an axis without a calibration. */
  static @Nullable AxisScale scale(Interval image, int d) {
    Optional<Object> axis = axis(image, d);
    double step = number(axis.flatMap(found -> ask(found, "averageScale", 0.0, 1.0)));
    String unit = axis.flatMap(found -> ask(found, "unit")).map(Object::toString).orElse("");
    if (step == 0 || !Double.isFinite(step) || (step == 1 && unit.isEmpty())) {
      return null;
    }
    double start = number(axis.flatMap(found -> ask(found, "calibratedValue", 0.0)));
    return new AxisScale(step, 0 - start / step, unit.isEmpty() ? AxisScale.PIXELS.unit : unit);
  }

  private static Optional<Object> axis(Interval image, int d) {
    return ask(image, "axis", d);
  }

  private static double number(Optional<Object> answer) {
    return answer.map(value -> ((Number) value).doubleValue()).orElse(0.0);
  }

  /** Empty if the object has no such method. The arguments are ints or doubles. */
  private static Optional<Object> ask(Object target, String name, Object... arguments) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.setAll(types, i -> arguments[i] instanceof Integer ? int.class : double.class);
    try {
      Method method = target.getClass().getMethod(name, types);
      method.setAccessible(true);
      return Optional.ofNullable(method.invoke(target, arguments));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("The image's method " + name + " failed.", e);
    }
  }
}
