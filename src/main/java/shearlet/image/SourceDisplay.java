package shearlet.image;

import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.text.Numbers;

/**
 * How the source of some coefficients was displayed, as entries of their Info text. Bands are shown
 * in grey, and the low-pass and the reconstruction as the source was.
 */
public final class SourceDisplay {
  private static final String MODE = "source_mode";
  private static final String RANGES = "source_ranges";

  /** ImageJ saves no LUTs with a stack that it shows in grey. */
  private static final String LUTS = "source_luts";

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
    List<byte[]> luts = display.luts(channels);
    if (!luts.isEmpty() && channels <= Display.MOST_MIXED) {
      entries.put(LUTS, luts.stream().map(SourceDisplay::text).collect(Collectors.joining(",")));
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
    int channels = coefficients.axes().channels;
    List<byte[]> luts =
        Arrays.stream(entries.getOrDefault(LUTS, "").split(","))
            .map(SourceDisplay::lut)
            .filter(lut -> lut.length > 0)
            .collect(Collectors.toList());
    String mode = entries.getOrDefault(MODE, "");
    Display display =
        Display.of(
            luts.size() == channels ? luts : own.luts(channels),
            Display.MODES.contains(mode) ? mode : own.mode);
    return display.withRanges(
        Arrays.stream(entries.getOrDefault(RANGES, "").split(","))
            .mapToDouble(Numbers::parse)
            .toArray());
  }

  /** The last colour of a plain ramp as RRGGBB, and any other LUT in Base64. */
  private static String text(byte[] lut) {
    int last = Display.brightest(lut);
    return Arrays.equals(lut, Display.ramp(last))
        ? String.format(Locale.ROOT, "%06x", last)
        : Base64.getEncoder().encodeToString(lut);
  }

  /** Empty if the text is damaged. */
  private static byte[] lut(String text) {
    if (text.matches("[0-9a-f]{6}")) {
      return Display.ramp(Integer.parseInt(text, 16));
    }
    return text.matches("[A-Za-z0-9+/]{" + Display.LUT_BYTES / 3 * 4 + "}")
        ? Base64.getDecoder().decode(text)
        : new byte[0];
  }
}
