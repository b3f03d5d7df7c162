package shearlet.transforms.bank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/** What is done to each band on the way back to an image: a threshold, and then a gain. */
public final class Weighting {
  private final float[] gains;
  private final float[] floors;
  private final @Nullable Deviation deviation;

  /** The standard deviation of each pixel's noise. */
  public interface Deviation {
    /** How far outside its box {@link #on} reads. */
    int reach();

    /** Its values on a box, in a new patch of the tile. */
    Patch on(Tile tile, Box box);
  }

  /** A gain for each band, and no threshold. */
  public Weighting(float[] gains) {
    this(gains, new float[gains.length], null);
  }

  /** Coefficients below their band's floor times the deviation become 0. */
  public Weighting(float[] gains, float[] floors, @Nullable Deviation deviation) {
    this.gains = gains.clone();
    this.floors = floors.clone();
    this.deviation = deviation;
  }

  boolean hasThreshold() {
    return deviation != null;
  }

  boolean haveOneGain(int[] bands) {
    return Arrays.stream(bands).allMatch(band -> gains[band] == gains[bands[0]]);
  }

  /** Whether all that happens to some bands is one factor. */
  boolean onlyScales(int[] bands) {
    return haveOneGain(bands) && Arrays.stream(bands).noneMatch(this::isThresholded);
  }

  /** How far outside its box {@link #editor} reads. */
  int reach() {
    return deviation == null ? 0 : deviation.reach();
  }

  /** Weights bands anywhere in a box of a tile. */
  BandEditor editor(Tile tile, Box within) {
    Patch local = deviation == null ? null : deviation.on(tile, within);
    return (band, coefficients, box) -> {
      int from = tile.column(box.x);
      for (int y = box.y; y < box.bottom(); y++) {
        float[] row = coefficients[0].row(y);
        if (local != null && isThresholded(band)) {
          Rows.threshold(row, gains[band], floors[band], local.row(y), from, from + box.width);
        } else if (gains[band] != 1) {
          Rows.scale(row, gains[band], row, from, from + box.width);
        }
      }
    };
  }

  private boolean isThresholded(int band) {
    return floors[band] > 0 && gains[band] != 0;
  }
}
