package shearlet.parts.readout;

import java.util.List;
import java.util.function.IntConsumer;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.statistics.LogHistogram;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Oversampling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;
import shearlet.transforms.atoms.Rung;

/** The contrasts of a whole picture that the readout compares a pixel's with, in its values. */
public final class Contrast {
  /** Wide enough to see through noise, and narrow enough for small cells. */
  private static final Rung ATOMS = Rung.atOnce(Rung.LADDER.subList(0, 3));

  /** The deviation that white noise of deviation 1 gives one coefficient of those atoms. */
  private static final double NOISE_GAIN = 0.55 / ATOMS.width;

  /** In deviations of the noise: smaller coefficients do not count as edges. */
  private static final double CLEAR = 3.5;

  /** The step is this quantile of the differences, since repaired pixels lie between steps. */
  private static final double SMALLEST_SHARE = 0.02;

  /** A step above this share of the largest value is a drawing's edge, and no rounding. */
  private static final double MOST_STEP = 1.0 / 16;

  /** Of each colour. */
  public final List<NoiseModel> noise;

  /** The height of a typical edge; in an empty field, the least that would show. */
  public final double typical;

  /** The step to which the values were rounded; next to nothing if they were not. */
  public final double rounding;

  /** All else was measured on the coarsest grid that this allows. */
  public final Oversampling grid;

  public Contrast(List<NoiseModel> noise, double typical, double rounding, Oversampling grid) {
    this.noise = noise;
    this.typical = typical;
    this.rounding = rounding;
    this.grid = grid;
  }

  /** Measures the typical edge and the step, each in the colour in which it is largest. */
  public static Contrast of(EstimationSample sample, Job job) {
    Crops fine = sample.specimen(job);
    Oversampling grid = Oversampling.of(fine, job);
    EstimationSample coarse = sample.decimated(grid.halvings, job);
    Crops crops = grid.halvings == 0 ? fine : coarse.specimen(job);
    List<NoiseModel> noise =
        coarse.orGrain((grid.mayShowNoise ? coarse : sample).noise, crops, 0, job);
    if (grid.halvings > 0) {
      // A small image has too few pixels on the coarse grid to show that its grain is normal.
      noise = sample.orGrain(noise, fine, grid.halvings, job);
    }
    double typical = 0;
    double rounding = 0;
    for (int i = 0; i < noise.size(); i++) {
      int colour = i;
      NoiseModel model = noise.get(colour);
      LogHistogram edges = new LogHistogram();
      LogHistogram steps = new LogHistogram();
      List<Float> largest =
          crops.map(
              (crop, each) -> {
                edges.addAll(edges(crop, colour, model, each));
                steps.addAll(steps(crop, colour));
                FilledPlane plane = crop.channels.get(colour);
                return Math.max(-plane.min, plane.max);
              },
              job.part(0));
      // With the height as weight, a wide ground of faint texture counts less than a few cells.
      typical = Math.max(typical, edges.quantile(0.5, height -> height * Math.sqrt(height)));
      typical = Math.max(typical, CLEAR * gain(model) * model.deviation());
      double step = steps.quantile(SMALLEST_SHARE, size -> 1);
      rounding =
          Math.max(rounding, Math.min(step, MOST_STEP * largest.stream().reduce(0f, Math::max)));
    }
    return new Contrast(noise, typical, rounding, grid);
  }

  private static double gain(NoiseModel noise) {
    return NOISE_GAIN * Math.sqrt(noise.correlation.gain(1 / ATOMS.width));
  }

  /** The first-order coefficients that stand clear of the noise, at every second pixel. */
  private static LogHistogram edges(PreparedImage crop, int colour, NoiseModel noise, Job job) {
    Box box = crop.bounds();
    Box near = box.grow(ATOMS.step);
    Box frame = near.grow(ATOMS.smoothing.reach());
    Tile tile = new Tile(frame, job);
    Patch smooth = ATOMS.smoothing.apply(tile, tile.load(crop.normalised(colour), frame), near);
    VarianceTable clear = crop.variances(colour, noise, CLEAR * gain(noise));
    Region.Shape usable = crop.usable(box);
    float[] slopes = tile.row();
    float[] scratch = tile.row();
    LogHistogram found = new LogHistogram();
    for (int y = 0; y < box.height; y += 2) {
      ATOMS.slopes(tile, smooth, y, slopes, scratch, tile.column(0), tile.column(box.width));
      int row = y;
      forEverySecond(
          box.width,
          x -> {
            float slope = slopes[tile.column(x)];
            if (slope * slope > clear.at(smooth.get(x, row)) && usable.contains(x, row)) {
              found.add(slope * crop.unit);
            }
          });
    }
    return found;
  }

  /** A loop of its own, which HotSpot compiles without the filters around it. */
  private static void forEverySecond(int width, IntConsumer column) {
    for (int x = 0; x < width; x += 2) {
      column.accept(x);
    }
  }

  /** The differences between diagonal neighbours that differ, on every third row. */
  private static LogHistogram steps(PreparedImage crop, int colour) {
    Patch values = crop.channels.get(colour).raw.read(crop.bounds());
    LogHistogram found = new LogHistogram();
    for (int y = 1; y < crop.bounds().height; y += 3) {
      for (int x = 1; x < crop.bounds().width; x++) {
        float difference = values.get(x, y) - values.get(x - 1, y - 1);
        if (difference != 0 && Float.isFinite(difference)) {
          found.add(difference);
        }
      }
    }
    return found;
  }
}
