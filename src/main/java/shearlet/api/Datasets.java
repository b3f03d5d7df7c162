package shearlet.api;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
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
    List<String> labels = Lists.generate(image.numDimensions(), d -> label(image, d));
    if (LABELS.containsAll(labels)) {
      return String.join("", Lists.map(labels, label -> label.substring(0, 1)));
    }
    if (String.join("", labels).matches("(XY)?(Unknown)+")) {
      return "";
    }
    throw new IllegalArgumentException(
        String.format(
            "The image has the axes %s, and only %s are understood. Say what they stand for with NamedImage.of.",
            labels, LABELS));
  }

  /** Those of the axes that have a calibration, by the given letters. */
  static Map<Character, AxisScale> scales(Interval image, String names) {
    Map<Character, AxisScale> scales = new HashMap<>();
    for (int d = 0; d < names.length(); d++) {
      Object axis = ask(image, "axis", d).orElse(null);
      if (axis == null) {
        break;
      }
      double step = (Double) ask(axis, "averageScale", 0.0, 1.0).orElse(1.0);
      double start = (Double) ask(axis, "calibratedValue", 0.0).orElse(0.0);
      String unit = ask(axis, "unit").orElse("").toString();
      if (step != 0 && Double.isFinite(step) && (step != 1 || !unit.isEmpty())) {
        unit = unit.isEmpty() ? AxisScale.PIXELS.unit : unit;
        scales.put(names.charAt(d), new AxisScale(step, 0 - start / step, unit));
      }
    }
    return scales;
  }

  private static String label(Interval image, int d) {
    Optional<Object> type = ask(image, "axis", d).flatMap(axis -> ask(axis, "type"));
    return type.flatMap(found -> ask(found, "getLabel")).orElse("Unknown").toString();
  }

  /** Empty if the object has no such method. The arguments are ints or doubles. */
  private static Optional<Object> ask(Object target, String name, Object... arguments) {
    // Reflection on our own images would only slow down each start.
    if (target instanceof Hyperstack) {
      return Optional.empty();
    }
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
