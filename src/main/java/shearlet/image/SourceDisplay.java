package shearlet.image;

import ij.process.LUT;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How the source of some coefficients was displayed, as entries of their Info text. Bands are shown
 * in grey, and the low-pass and the reconstruction as the source was.
 */
public final class SourceDisplay {
  private static final String MODE = "source_mode";
  private static final String RANGES = "source_ranges";

  /** Several channels keep their own LUTs in any mode, so only a single one needs this. */
  private static final String LUT = "source_lut";

  private SourceDisplay() {}

  public static Map<String, String> entries(Display display, int channels) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put(MODE, display.mode);
    if (display.hasRange() && channels <= Display.MOST_MIXED) {
      entries.put(
          RANGES,
          IntStream.range(0, channels)
              .mapToObj(display::range)
              .flatMapToDouble(Arrays::stream)
              .mapToObj(Numbers::text)
              .collect(Collectors.joining(",")));
    }
    for (byte[] lut : channels == 1 ? display.luts(1) : Collections.<byte[]>emptyList()) {
      if (!Arrays.equals(lut, Display.ramp(Display.WHITE))) {
        entries.put(LUT, Base64.getEncoder().encodeToString(lut));
      }
    }
    return entries;
  }

  /** The display of the bands themselves, but for their range. */
  public static Display grey(Display source, int channels) {
    return Display.of(channels == 1 ? Collections.emptyList() : source.luts(channels), "grayscale");
  }

  /** Whether the Info text has the entries; that of older files does not. */
  public static boolean isRecorded(String info) {
    return InfoText.read(info).containsKey(MODE);
  }

  /**
   * Entries that are missing or damaged leave the coefficients' own mode and LUTs, and no range.
   */
  public static Display read(Layout coefficients) {
    Map<String, String> entries = InfoText.read(coefficients.info());
    Display own = coefficients.display();
    String lut = entries.getOrDefault(LUT, "");
    String mode = entries.getOrDefault(MODE, "");
    Display display =
        Display.of(
            lut.matches("[A-Za-z0-9+/]{" + Display.LUT_BYTES / 3 * 4 + "}")
                ? Collections.singletonList(Base64.getDecoder().decode(lut))
                : own.luts(coefficients.axes().channels),
            Display.MODES.contains(mode) ? mode : own.mode);
    return display.withRanges(
        Arrays.stream(entries.getOrDefault(RANGES, "").split(","))
            .mapToDouble(Numbers::parse)
            .toArray());
  }
}
