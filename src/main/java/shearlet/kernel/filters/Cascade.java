package shearlet.kernel.filters;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;

/** Stencils applied in turn, fused over rolling rows. */
public final class Cascade {
  private final Stencil[] stages;
  private final int reachX;
  private final int reachY;

  public Cascade(Stencil... stages) {
    this.stages = stages.clone();
    reachX = Arrays.stream(stages).mapToInt(stencil -> stencil.reachX).sum();
    reachY = Arrays.stream(stages).mapToInt(stencil -> stencil.reachY).sum();
  }

  /** The tensor product of a horizontal stencil with itself. */
  public static Cascade separable(Stencil horizontal) {
    return new Cascade(horizontal, horizontal.transposed());
  }

  public Cascade then(Cascade next) {
    return new Cascade(
        Stream.concat(Arrays.stream(stages), Arrays.stream(next.stages)).toArray(Stencil[]::new));
  }

  /** How far outside a box the cascade reads. */
  public int reach() {
    return Math.max(reachX, reachY);
  }

  /** Filters a box into a new patch of the tile. */
  public Patch apply(Tile tile, Patch source, Box box) {
    return tile.collect(box, () -> sweep(tile, source, box));
  }

  /** Filters a whole mirrored plane into a new patch, on this thread. */
  public Patch apply(Plane plane) {
    Patch result = new Patch(plane.bounds());

    Box frame = plane.bounds().grow(reachX, reachY);
    Tile tile = new Tile(frame, Job.unwatched(1));
    Patch source = tile.load(plane, frame);
    ObjIntConsumer<float[]> rows = sweep(tile, source, plane.bounds());
    float[] row = tile.row();
    for (int y = 0; y < plane.bounds().height; y++) {
      rows.accept(row, y);
      System.arraycopy(row, reachX, result.row(y), 0, plane.bounds().width);
    }
    return result;
  }

  /** Filters a patch; the result gives the box's rows from the top. */
  public ObjIntConsumer<float[]> sweep(Tile tile, Patch source, Box box) {
    return sweep(tile, y -> source, box, stages.length - 1);
  }

  /** The same for rows that are computed on demand. */
  public ObjIntConsumer<float[]> sweep(Tile tile, ObjIntConsumer<float[]> rows, Box box) {
    int above = reachY - stages[0].reachY;
    return sweep(
        tile, new RollingRows(tile, box.y - above, stages[0].reachY, rows), box, stages.length - 1);
  }

  private ObjIntConsumer<float[]> sweep(Tile tile, RowSource source, Box box, int last) {
    Stencil stage = stages[last];
    RowSource input =
        last == 0
            ? source
            : new RollingRows(
                tile,
                box.y,
                stage.reachY,
                sweep(tile, source, box.grow(stage.reachX, stage.reachY), last - 1));
    return (out, y) -> stage.applyRow(tile, input.around(y), box, y, out);
  }
}
