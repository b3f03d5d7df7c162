package shearlet.methods.upsample;

import java.util.List;
import java.util.function.IntConsumer;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.transforms.subdivision.LineMask;

/**
 * One step of subdivision in the plane, in one downward sweep of a tile. Input pixel (x, y) is
 * output pixel (2 x, 2 y), unchanged.
 *
 * <p>The horizontal cone predicts new rows along the shears -1, 0 and 1. It then predicts new
 * columns through old and new rows, straight or along a diagonal. Each prediction is a weighted
 * mean of its three directions. The vertical cone starts with the columns, and the result is the
 * mean of both cones.
 */
final class Doubling {
  /**
   * It reproduces cubics. It lies between the Lanczos mask, which amplifies noise more, and the
   * four-point mask, which loses on smooth images.
   */
  static final LineMask MASK =
      LineMask.parse(
          "-11/1024,0,52/1024,0,-154/1024,0,625/1024,1,625/1024,0,-154/1024,0,52/1024,0,-11/1024");

  private static final double[] TAPS = MASK.midpointWeights();

  /** How far outside a box the weights are needed. */
  static final int REACH = TAPS.length;

  private final Tile tile;
  private final Patch image;
  private final Box box;
  private final Box near;
  private final int from;
  private final int to;
  private final float[] total;
  private final float[] weight;
  private final float[] prediction;

  /** For each direction, on the rows within {@link #REACH} of the current one. */
  final List<Patch> weights;

  /** Starts a sweep of an image that is known three times {@link #REACH} beyond the box. */
  Doubling(Tile tile, Patch image, Box box) {
    this.tile = tile;
    this.image = image;
    this.box = box;
    near = box.grow(REACH);
    from = tile.column(near.x);
    to = from + near.width;
    total = tile.row();
    weight = tile.row();
    prediction = tile.row();
    weights = Lists.map(Direction.ALL, direction -> ring());
  }

  private Patch ring() {
    return tile.ring(2 * REACH + 1);
  }

  /**
   * Writes the doubled box times a gain, into a patch on the tile's {@link Tile#finer} grid.
   *
   * @param weigh fills a row of the {@link #weights}, of the box grown by {@link #REACH}
   */
  void write(IntConsumer weigh, Patch out, float gain) {
    OnInput vertical = new OnInput(Direction.VERTICAL, ring());
    OnInput horizontal = new OnInput(Direction.HORIZONTAL, ring());
    List<OnInput> diagonals =
        Lists.map(Direction.DIAGONAL, each -> new OnInput(each, tile.ring(1)));
    InCone rowsFirst = new InCone(vertical, Direction.STEEP, horizontal, diagonals);
    InCone columnsFirst = new InCone(horizontal, Direction.SHALLOW, vertical, diagonals);
    float[] even = tile.row();
    float[] odd = tile.row();
    float half = gain / 2;
    int left = from + REACH;
    int right = to - REACH;
    for (int ahead = near.y; ahead < near.bottom(); ahead++) {
      weigh.accept(ahead);
      rowsFirst.predictFirst(ahead);
      columnsFirst.predictFirst(ahead);
      int y = ahead - REACH;
      if (y >= box.y) {
        diagonals.forEach(diagonal -> diagonal.predict(y));
        rowsFirst.predictOthers(y);
        columnsFirst.predictOthers(y);
        Rows.scale(even, gain, image.row(y), left, right);
        Rows.mix(odd, half, columnsFirst.first.row(y), half, rowsFirst.second, left, right);
        Rows.interleave(out.row(2 * y), even, odd, left, right);
        Rows.mix(even, half, rowsFirst.first.row(y), half, columnsFirst.second, left, right);
        Rows.mix(odd, half, rowsFirst.centre, half, columnsFirst.centre, left, right);
        Rows.interleave(out.row(2 * y + 1), even, odd, left, right);
      }
    }
  }

  /** A term of a weighted mean: the prediction from the input along a direction. */
  private final class OnInput {
    final Direction direction;
    private final Patch own;
    private final Patch predictions;
    private final Stencil mask;

    OnInput(Direction direction, Patch predictions) {
      this.direction = direction;
      this.predictions = predictions;
      own = weights.get(direction.index());
      mask = direction.line.midpoint(TAPS, direction.halfX(), direction.halfY());
    }

    void predict(int y) {
      mask.applyRow(tile, image, near, y, predictions.row(y));
    }

    void start(float[] sum, int y) {
      System.arraycopy(own.row(y), from, total, from, to - from);
      Rows.multiply(sum, total, predictions.row(y), from, to);
    }

    void addTo(float[] sum, int y) {
      Rows.addWeighted(sum, total, own.row(y), predictions.row(y), from, to);
    }
  }

  /** The same from a cone's first new pixels. It takes the mean of the two nearest weights. */
  private final class OnFirst {
    private final Patch own;
    private final Stencil mask;
    private final Stencil mean;

    /** The target is given in half pixels from the input's. */
    OnFirst(Direction direction, Direction first, int halfX, int halfY) {
      own = weights.get(direction.index());
      mask = direction.line.midpoint(TAPS, halfX - first.halfX(), halfY - first.halfY());
      mean = Stencil.even(0).with(0, 0, halfX - direction.halfX(), halfY - direction.halfY(), 0.5);
    }

    void addTo(float[] sum, Patch first, int y) {
      mean.applyRow(tile, own, box, y, weight);
      mask.applyRow(tile, first, box, y, prediction);
      Rows.addWeighted(sum, total, weight, prediction, from + REACH, to - REACH);
    }
  }

  /** The three new pixels of each input pixel, as one cone predicts them. */
  private final class InCone {
    /** Between two input pixels, between two along the other axis, and between four. */
    final Patch first = ring();

    final float[] second = tile.row();
    final float[] centre = tile.row();

    private final OnInput straight;
    private final List<OnInput> sheared;
    private final OnInput across;
    private final List<OnInput> diagonals;
    private final OnFirst acrossFirst;
    private final List<OnFirst> diagonalsOfFirst;

    InCone(OnInput straight, List<Direction> shears, OnInput across, List<OnInput> diagonals) {
      this.straight = straight;
      this.across = across;
      this.diagonals = diagonals;
      sheared = Lists.map(shears, shear -> new OnInput(shear, tile.ring(1)));
      Direction other = across.direction;
      acrossFirst = new OnFirst(other, straight.direction, 1, 1);
      diagonalsOfFirst =
          Lists.map(
              Direction.DIAGONAL,
              each -> new OnFirst(each, straight.direction, other.halfX(), other.halfY()));
    }

    void predictFirst(int y) {
      float[] sum = first.row(y);
      straight.predict(y);
      straight.start(sum, y);
      for (OnInput term : sheared) {
        term.predict(y);
        term.addTo(sum, y);
      }
      Rows.divide(sum, sum, total, 0, from, to);
    }

    void predictOthers(int y) {
      across.start(second, y);
      for (OnFirst term : diagonalsOfFirst) {
        term.addTo(second, first, y);
      }
      Rows.divide(second, second, total, 0, from, to);

      diagonals.get(0).start(centre, y);
      diagonals.get(1).addTo(centre, y);
      acrossFirst.addTo(centre, first, y);
      Rows.divide(centre, centre, total, 0, from, to);
    }
  }
}
