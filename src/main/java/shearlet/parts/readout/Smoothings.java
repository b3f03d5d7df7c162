package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Tile;

/**
 * The linear part of the features on one tile of one level: the image under round B-spline atoms of
 * two widths, whose differences are the coefficients, and sums over each pixel's neighbourhood.
 */
final class Smoothings {
  /** The atoms' standard deviations, with the blur of a central difference. */
  static final float FINE_WIDTH = 0.9f;

  static final float WIDE_WIDTH = 1.8f;

  private static final Cascade FINE = Gaussian.binomial(1);
  private static final Cascade FINE_TO_WIDE = Gaussian.binomial(1, 2);
  private static final Cascade POOLING = Gaussian.binomial(2, 4);

  /** The distance of the neighbours among which the darkest and the brightest are sought. */
  private static final int EXTREMES = 4;

  /** Of the fine atoms' energy: less than the wide ones get from any lone spot or edge. */
  private static final float LEAST_OF_FINE = 0.1f;

  /** How far outside a box the level is read. */
  static final int REACH = FINE.reach() + FINE_TO_WIDE.reach() + 1 + POOLING.reach();

  /** About how many patches are held at once. */
  static final int PATCHES = 17;

  /** Of the whole level. */
  final Box bounds;

  final Patch image;
  final Patch fine;
  final Patch wide;

  /** The mean square of the wide first-order coefficients nearby: the local contrast, squared. */
  final Patch energy;

  /** Null where only the {@link Features#LOCAL} features are read. */
  final @Nullable Surroundings surroundings;

  private final Tile tile;

  /** Makes what the first so many features need. */
  Smoothings(Tile tile, ComputedPlanes level, Box box, int features) {
    this.tile = tile;
    bounds = level.bounds;
    Box pooled = box.grow(POOLING.reach());
    List<Plane> planes = level.within(box.grow(REACH));
    image = tile.load(planes.get(0), box.grow(REACH));
    fine = FINE.apply(tile, image, box.grow(REACH - FINE.reach()));
    wide = FINE_TO_WIDE.apply(tile, fine, pooled.grow(1));
    Patch squares = tile.take();
    float[] alongY = tile.row();
    forEachRow(
        pooled,
        (y, from, to) -> {
          float[] alongX = squares.row(y);
          slopes(wide, WIDE_WIDTH, y, alongX, alongY, from, to);
          Rows.dot(alongX, alongX, alongX, alongY, alongY, from, to);
        });
    energy = POOLING.apply(tile, squares, box);
    surroundings = features > Features.LOCAL ? new Surroundings(squares, planes, box) : null;
  }

  /**
   * Keeps the energy of a coarse level from vanishing on a lattice with a pitch of 4 pixels, to
   * which the wide atoms do not answer.
   */
  void floorEnergy(Box box) {
    Patch fineEnergy = Objects.requireNonNull(surroundings).fineEnergy;
    box.forEach(
        (x, y) ->
            energy.set(x, y, Math.max(energy.get(x, y), LEAST_OF_FINE * fineEnergy.get(x, y))));
  }

  /** What lies around a pixel. It takes three quarters of the work. */
  final class Surroundings {
    /** The energy's terms times the image; over the energy, it is the level of nearby edges. */
    final Patch weightedImage;

    /** The structure tensor of the fine coefficients: xx + yy, xx - yy and 2 xy. */
    final Patch fineEnergy;

    final Patch stretch;
    final Patch twist;

    final Patch darkest;
    final Patch brightest;

    /**
     * Only on a coarse level: the energy of the band between the two widths; the same with the
     * band's sign, which tells whether thin things are bright or dark; and the energies of finer
     * levels.
     */
    final List<Patch> textures = new ArrayList<>();

    /** Takes the energy's terms in the first patch, which it then uses as scratch. */
    private Surroundings(Patch first, List<Plane> planes, Box box) {
      Box pooled = box.grow(POOLING.reach());
      darkest = extreme(box, Rows::min);
      brightest = extreme(box, Rows::max);
      forEachRow(
          pooled,
          (y, from, to) -> Rows.multiply(first.row(y), first.row(y), wide.row(y), from, to));
      weightedImage = POOLING.apply(tile, first, box);

      Patch second = tile.take();
      Patch third = tile.take();
      forEachRow(
          pooled.grow(1),
          (y, from, to) -> tensor(y, first.row(y), second.row(y), third.row(y), from, to));
      fineEnergy = POOLING.apply(tile, first, box.grow(1));
      stretch = POOLING.apply(tile, second, box);
      twist = POOLING.apply(tile, third, box);

      if (planes.size() > 1) {
        forEachRow(pooled, (y, from, to) -> band(y, first.row(y), second.row(y), from, to));
        textures.add(POOLING.apply(tile, first, box));
        textures.add(POOLING.apply(tile, second, box));
        textures.add(tile.load(planes.get(1), box));
        textures.add(tile.load(planes.get(planes.size() - 1), box));
      }
    }
  }

  private interface RowWork {
    void run(int y, int from, int to);
  }

  private void forEachRow(Box box, RowWork work) {
    for (int y = box.y; y < box.bottom(); y++) {
      work.run(y, tile.column(box.x), tile.column(box.right()));
    }
  }

  private void slopes(
      Patch smooth, float width, int y, float[] alongX, float[] alongY, int from, int to) {
    float[] left = tile.shifted(0, smooth.row(y), -1, from, to);
    float[] right = tile.shifted(1, smooth.row(y), 1, from, to);
    Rows.mix(alongX, width / 2, right, -width / 2, left, from, to);
    Rows.mix(alongY, width / 2, smooth.row(y + 1), -width / 2, smooth.row(y - 1), from, to);
  }

  private void tensor(int y, float[] sum, float[] difference, float[] mixed, int from, int to) {
    slopes(fine, FINE_WIDTH, y, sum, difference, from, to);
    Rows.dot(mixed, sum, difference, sum, difference, from, to);
    Rows.multiply(difference, difference, difference, from, to);
    Rows.multiply(sum, sum, sum, from, to);
    Rows.add(sum, 1, difference, from, to);
    Rows.mix(difference, 1, sum, -2, difference, from, to);
  }

  private void band(int y, float[] square, float[] signed, int from, int to) {
    Rows.mix(signed, 1, fine.row(y), -1, wide.row(y), from, to);
    System.arraycopy(signed, from, square, from, to - from);
    Rows.abs(square, from, to);
    Rows.multiply(signed, signed, square, from, to);
    Rows.multiply(square, square, square, from, to);
  }

  private interface RowUpdate {
    void apply(float[] out, float[] other, int from, int to);
  }

  private Patch extreme(Box box, RowUpdate pick) {
    Patch out = tile.take();
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] columns = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      System.arraycopy(wide.row(y), 0, columns, 0, columns.length);
      pick.apply(columns, wide.row(y - EXTREMES), from - EXTREMES, to + EXTREMES);
      pick.apply(columns, wide.row(y + EXTREMES), from - EXTREMES, to + EXTREMES);
      System.arraycopy(columns, from, out.row(y), from, box.width);
      pick.apply(out.row(y), tile.shifted(0, columns, -EXTREMES, from, to), from, to);
      pick.apply(out.row(y), tile.shifted(0, columns, EXTREMES, from, to), from, to);
    }
    return out;
  }
}
