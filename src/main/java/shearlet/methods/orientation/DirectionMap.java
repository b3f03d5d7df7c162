package shearlet.methods.orientation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import shearlet.image.Outline;
import shearlet.kernel.colour.Hues;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.options.Values;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.VarianceTable;
import shearlet.settings.OrientationSettings;
import shearlet.settings.OrientationSettings.MapKind;

/** The direction around each pixel of the selection, and how much of the energy there it holds. */
final class DirectionMap {
  /** The share of pixels that the colour picture shows as black, and as fully bright. */
  private static final double CLIPPED = 0.005;

  /** The key's radius, and the room around it. A picture under five radii wide or high has none. */
  private static final int KEY_RADIUS = 24;

  private static final int KEY_MARGIN = 4;

  /** Lines are drawn where at least this share is directed. */
  private static final double LEAST_COHERENCY = 0.15;

  /** The standard deviation of the window, in pixels. */
  final double window;

  private final PreparedImage whole;
  private final DirectionEstimator estimator;
  private final PixelShape shape;

  private interface Visitor {
    /**
     * Takes a box of the selection, counted from its corner: angles on square pixels, and
     * coherencies.
     */
    void visit(Tile tile, Box box, Patch angles, Patch coherencies);
  }

  DirectionMap(PreparedImage whole, DirectionEstimator estimator, PixelShape shape, double window) {
    this.whole = whole;
    this.estimator = estimator;
    this.shape = shape;
    this.window = window;
  }

  /** Writes the map that the options ask for. Coherency is 0 where no direction leads. */
  void write(Values values, Sink sink, Job job) {
    MapKind kind = values.get(OrientationSettings.MAP);
    if (kind == MapKind.COLOUR) {
      colour(sink, values.get(OrientationSettings.KEY) == OrientationSettings.Key.CORNER, job);
      return;
    }
    Sink placed = placed(sink, Float.NaN);
    scan(
        job,
        (tile, box, angles, coherencies) -> {
          if (kind == MapKind.ANGLE) {
            box.forEach((x, y) -> angles.set(x, y, (float) shape.physical(angles.get(x, y))));
          }
          placed.write(box, kind == MapKind.ANGLE ? angles : coherencies);
        });
  }

  /** Angle as hue, coherency as saturation and the source as brightness, packed as 0xRRGGBB. */
  private void colour(Sink sink, boolean withKey, Job job) {
    Box area = whole.region.box;
    Plane grey = whole.grey().crop(area);
    double[] sample = sample(grey);
    double black = Quantiles.of(sample, CLIPPED);
    double range = Math.max(Double.MIN_NORMAL, Quantiles.of(sample, 1 - CLIPPED) - black);
    Sink keyed =
        withKey && Math.min(area.width, area.height) >= 5 * KEY_RADIUS ? keyed(sink, area) : sink;
    Sink placed = placed(keyed, 0);
    scan(
        job,
        (tile, box, angles, coherencies) -> {
          Patch out = tile.load(grey, box);
          box.forEach(
              (x, y) -> {
                double degrees = shape.physical(angles.get(x, y));
                double brightness = (out.get(x, y) - black) / range;
                out.set(x, y, Hues.packed(degrees, coherencies.get(x, y), brightness));
              });
          placed.write(box, out);
        });
  }

  /** Short lines on a grid, in reading order; their length shows the coherency. */
  List<Outline> lines(int picture, int spacing, Job job) {
    Box area = whole.region.box;
    Map<Long, Outline> lines = Collections.synchronizedMap(new TreeMap<>());
    scan(
        job,
        (tile, box, angles, coherencies) -> {
          Region.Shape usable = whole.usable(box.shift(area.x, area.y));
          box.forEach(
              (x, y) -> {
                if (x % spacing == spacing / 2
                    && y % spacing == spacing / 2
                    && coherencies.get(x, y) >= LEAST_COHERENCY
                    && usable.contains(area.x + x, area.y + y)) {
                  double half = 0.45 * spacing * coherencies.get(x, y);
                  double radians = Math.toRadians(angles.get(x, y));
                  lines.put(
                      (long) y * area.width + x,
                      line(picture, area.x + x, area.y + y, half, radians));
                }
              });
        });
    return new ArrayList<>(lines.values());
  }

  private static Outline line(int picture, int x, int y, double half, double radians) {
    double dx = half * StrictMath.cos(radians);
    double dy = -half * StrictMath.sin(radians);
    double[] xs = {x - dx, x + dx};
    return new Outline("direction", picture, xs, new double[] {y - dy, y + dy}, Outline.Form.LINE);
  }

  private void scan(Job job, Visitor visitor) {
    PreparedImage prepared = whole.selected(job);
    Cascade pooling = Gaussian.smoothing(window);
    new Tiling(prepared.bounds(), estimator.reach() + pooling.reach(), 10, job)
        .run(
            (tile, box) -> {
              Patch[] energy = estimator.energy(prepared, tile, box.grow(pooling.reach()));
              Patch u = pooling.apply(tile, energy[0], box);
              Patch v = pooling.apply(tile, energy[1], box);
              Patch total = pooling.apply(tile, energy[2], box);
              box.forEach(
                  (x, y) -> {
                    // Of one pure direction's energy, the doubled vector holds half.
                    double directed = 2 * PixelShape.SQUARE.length(u.get(x, y), v.get(x, y));
                    total.set(
                        x,
                        y,
                        (float) Math.min(1, directed / (total.get(x, y) + VarianceTable.LEAST)));
                    u.set(x, y, PixelShape.halfAngle(u.get(x, y), v.get(x, y)));
                  });
              visitor.visit(tile, box, u, total);
            });
  }

  private Sink placed(Sink sink, float mark) {
    return whole.masking(sink, mark).at(whole.region.box.x, whole.region.box.y);
  }

  /**
   * Draws half a wheel in the lower right corner, each spoke in the colour of its own direction.
   */
  private Sink keyed(Sink sink, Box area) {
    int hubX = area.right() - KEY_RADIUS - KEY_MARGIN;
    int hubY = area.bottom() - KEY_MARGIN;
    Box key =
        new Box(hubX - KEY_RADIUS, hubY - KEY_RADIUS, 2 * KEY_RADIUS + 1, KEY_RADIUS + 1).grow(2);
    return (box, from) -> {
      Patch out = from.read(box);
      key.intersect(box)
          .forEach(
              (x, y) -> {
                double radius = PixelShape.SQUARE.length(x - hubX, y - hubY);
                if (radius <= KEY_RADIUS && y <= hubY) {
                  out.set(
                      x, y, Hues.packed(shape.angle(x - hubX, y - hubY), radius / KEY_RADIUS, 1));
                } else if (radius <= KEY_RADIUS + 2) {
                  out.set(x, y, 0);
                }
              });
      sink.write(box, out);
    };
  }

  private static double[] sample(Plane plane) {
    Box bounds = plane.bounds();
    int step = 1 + (int) Math.sqrt(bounds.area() / 65536.0);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int y = 0; y < bounds.height; y += step) {
      float[] row = plane.readRow(y);
      for (int x = 0; x < row.length; x += step) {
        values.add(row[x]);
      }
    }
    return values.build().toArray();
  }
}
