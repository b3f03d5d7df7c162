package shearlet.methods.upsample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.kernel.colour.Hues;

/** The channels of the map of chosen shears, and how they are shown. */
public final class ShearMap {
  private static final String CONFIDENCE = "Confidence";

  private ShearMap() {}

  /** Those for each channel of the image. */
  public static List<String> names(boolean acrossZ) {
    return acrossZ
        ? Arrays.asList("Shift_X", "Shift_Y", CONFIDENCE)
        : Arrays.asList("Angle", CONFIDENCE);
  }

  static Layout layout(Layout input, boolean acrossZ) {
    byte[] grey = Display.ramp(Display.WHITE);
    // ImageJ shows NaN as level 0, which no angle has.
    byte[] hues =
        Display.lut(level -> level == 0 ? 0 : Hues.packed(level * 180.0 / 255 - 90, 1, 1));
    double most = acrossZ ? 2 * SlicePredictor.STEEPEST : 90;
    List<String> names = names(acrossZ);
    List<byte[]> luts = new ArrayList<>();
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int i = 0; i < input.axes().channels * names.size(); i++) {
      boolean isConfidence = names.get(i % names.size()).equals(CONFIDENCE);
      luts.add(isConfidence || acrossZ ? grey : hues);
      ends.add(isConfidence ? 0 : -most).add(isConfidence ? 1 : most);
    }
    return input
        .ofMeasures(names)
        .withDisplay(Display.of(luts, "color").withRanges(ends.build().toArray()));
  }
}
