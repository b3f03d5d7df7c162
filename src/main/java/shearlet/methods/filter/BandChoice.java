package shearlet.methods.filter;

import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.transforms.bank.Wedges;

/** Which bands of the bank are kept. Immutable. */
public final class BandChoice {

  private final List<double[]> scales;
  private final List<double[]> angles;
  private final boolean drops;
  private final boolean keepsLowPass;

  /**
   * Keeps or drops the bands that match both lists of ranges; an empty list matches all.
   *
   * @param scales the first and last scale of each range, counted from 1
   * @param angles the ends of each range, in degrees anticlockwise
   */
  public BandChoice(
      List<double[]> scales, List<double[]> angles, boolean drops, boolean keepsLowPass) {
    if (!scales.stream().allMatch(ends -> 1 <= ends[0] && ends[0] <= ends[1])) {
      throw new IllegalArgumentException("Give rising ranges of scales from 1, such as 2 to 3.");
    }
    if (!angles.stream().allMatch(ends -> Math.abs(ends[1] - ends[0]) <= 180)) {
      throw new IllegalArgumentException(
          "Give ranges of angles of up to 180 degrees, such as -10 to 10.");
    }
    this.scales = scales;
    this.angles = angles;
    this.drops = drops;
    this.keepsLowPass = keepsLowPass;
  }

  /** The highest scale that is named, or 0. */
  int deepest() {
    return scales.stream().mapToInt(range -> (int) range[1]).max().orElse(0);
  }

  boolean isAll() {
    return scales.isEmpty() && angles.isEmpty() && !drops && keepsLowPass;
  }

  boolean keeps(Wedges wedges, int band, PixelShape shape) {
    if (band == wedges.lowPass()) {
      return keepsLowPass;
    }
    int scale = wedges.scale(band) + 1;
    boolean matches =
        (scales.isEmpty() || scales.stream().anyMatch(ends -> ends[0] <= scale && scale <= ends[1]))
            && (angles.isEmpty()
                || angles.stream()
                    .anyMatch(ends -> wedges.overlaps(band, ends[0], ends[1], shape)));
    return matches != drops;
  }
}
