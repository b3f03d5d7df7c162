package shearlet.transforms.subdivision;

import java.util.Arrays;
import java.util.Locale;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * Definition 3.2 on a mirrored image. The result is the box around the sheared image, on the fine
 * lattice; outside the image's parallelogram it is NaN.
 */
public final class Subdivision {
  private static final long MOST_PIXELS = Integer.MAX_VALUE - 8;

  private final Polyphase[] steps;
  private final ShearPath path;
  private final Cone cone;
  private final Box source;
  private final int stride;
  private final int left;
  private final Box result;

  /**
   * Plans the subdivision of planes of one size.
   *
   * @param square whether to keep every 2^n-th sample of the finer axis, so that pixels keep their
   *     shape
   */
  public Subdivision(Scheme scheme, ShearPath path, Cone cone, boolean square, Box bounds) {
    this.path = path;
    this.cone = cone;
    source = cone.turn(bounds);
    int n = path.length();
    stride = square ? 1 << n : 1;
    double slid = (double) path.slide() * (source.height - 1);
    double span = Math.scalb(source.width - 1.0, 2 * n) + Math.abs(slid);
    double width = span / stride + 1;
    double height = Math.scalb(source.height - 1.0, n) + 1;
    if (width * height > MOST_PIXELS || span > Integer.MAX_VALUE / 4.0) {
      boolean turned = cone == Cone.VERTICAL;
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The path %s would need a plane of %.0f x %.0f pixels (%.1f GB), more than one image holds. Use a shorter path or a smaller image.",
              path,
              turned ? height : width,
              turned ? width : height,
              width * height * Float.BYTES / 1e9));
    }
    left = (int) Math.min(0, -slid);
    result = Box.ofSize((int) width, (int) height);
    steps = new Polyphase[n];
    Arrays.setAll(steps, i -> new Polyphase(scheme.mask(path.shear(i)), path.shear(i)));
  }

  public Box bounds() {
    return cone.turn(result);
  }

  /** How many result pixels make one input pixel, as a width and a height. */
  public Box refinement() {
    return cone.turn(Box.ofSize((1 << (2 * steps.length)) / stride, 1 << steps.length));
  }

  /** The result pixel that shows input pixel (x, y). */
  public double[] imageOf(double x, double y) {
    double along = cone == Cone.HORIZONTAL ? x : y;
    double across = cone == Cone.HORIZONTAL ? y : x;
    double u = (Math.scalb(along, 2 * steps.length) - path.slide() * across - left) / stride;
    double v = Math.scalb(across, steps.length);
    return cone == Cone.HORIZONTAL ? new double[] {u, v} : new double[] {v, u};
  }

  /**
   * Where the screened plane is missing, the result has the nearest given pixel if it is finite.
   */
  public void apply(Plane screened, Plane given, Sink sink, Job job) {
    FilledPlane filled = FilledPlane.of(cone.turn(screened), job.part(0));
    Sink turned = cone.turnSink(sink);
    // Bounds the fine samples that one step computes, most of which a square view drops.
    int side = Math.max(1, 256 / (int) Math.sqrt(stride));
    new Tiling(result, 0, 1, job.withTileSide(side))
        .run(
            (tile, box) -> {
              Box fine =
                  new Box(left + box.x * stride, box.y, (box.width - 1) * stride + 1, box.height);
              Patch values = level(steps.length, filled, fine);
              Patch out = tile.take();
              for (int y = box.y; y < box.bottom(); y++) {
                for (int x = box.x; x < box.right(); x++) {
                  int column = left + x * stride;
                  out.set(x, y, isInside(column, y) ? values.get(column, y) : Float.NaN);
                }
              }
              Box under = under(fine).intersect(source);
              if (filled.hasMissing() && under.area() > 0) {
                restore(filled.raw.read(under), cone.turn(given).read(under), box, out);
              }
              turned.write(box, out);
            });
  }

  private Patch level(int depth, Plane plane, Box box) {
    if (depth > 0) {
      return steps[depth - 1].refine(level(depth - 1, plane, steps[depth - 1].needs(box)), box);
    }
    Patch patch = new Patch(box);
    Mirror.read(plane, box, patch);
    return patch;
  }

  private double sourceY(int y) {
    return y / (double) (1 << steps.length);
  }

  private double sourceX(int x, int y) {
    return (x + path.slide() * sourceY(y)) / (1 << (2 * steps.length));
  }

  /** The input pixels nearest to a box of the fine lattice. */
  private Box under(Box fine) {
    int from = (int) Math.floor(Math.min(sourceX(fine.x, fine.y), sourceX(fine.x, fine.bottom())));
    int to =
        (int)
            Math.ceil(
                Math.max(sourceX(fine.right(), fine.y), sourceX(fine.right(), fine.bottom())));
    return new Box(
        from,
        (int) sourceY(fine.y),
        to - from + 1,
        (int) (sourceY(fine.bottom()) - sourceY(fine.y)) + 3);
  }

  private boolean isInside(int x, int y) {
    double column = sourceX(x, y);
    return column >= 0 && column <= source.width - 1;
  }

  private void restore(Patch screened, Patch given, Box box, Patch out) {
    box.forEach(
        (x, y) -> {
          int column = (int) (sourceX(left + x * stride, y) + 0.5);
          int row = (int) (sourceY(y) + 0.5);
          if (isInside(left + x * stride, y) && !Float.isFinite(screened.get(column, row))) {
            float value = given.get(column, row);
            out.set(x, y, Float.isFinite(value) ? value : Float.NaN);
          }
        });
  }
}
