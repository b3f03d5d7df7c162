package shearlet.parts.curves;

import java.util.List;
import java.util.function.Function;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Support;

/**
 * The maps of all colours on one box, and their crests. At each pixel the strongest colour counts.
 */
public final class ResponseTile {
  /** How far beyond a box the strength must be known to find its crests. */
  public static final int CREST_MARGIN = 3;

  /** The rounding error of a normalised strength, which would put crests on a smooth ramp. */
  private static final float ROUNDING = 3e-6f;

  final Tile tile;
  public final Box box;
  private final PreparedImage prepared;
  private final List<ResponseMap> colours;
  private final Patch strength;
  private final float[] doubled = new float[2];

  /**
   * Sees a pixel whose strength peaks across the curve, {@code offset} along the normal from it.
   */
  interface CrestVisitor {
    void visit(int x, int y, float angle, float offset, CrestReading reading);
  }

  public ResponseTile(PreparedImage prepared, Tile tile, Box box, List<ResponseMap> colours) {
    this.prepared = prepared;
    this.tile = tile;
    this.box = box;
    this.colours = colours;
    strength = largest(ResponseMap::strength, box.grow(CREST_MARGIN));
  }

  public Patch shown() {
    return largest(map -> map.shown(tile, box), box);
  }

  /** The tangent in degrees on square pixels. */
  float angle(int x, int y) {
    strongest(x, y).direction(x, y, doubled);
    return PixelShape.halfAngle(doubled[0], doubled[1]);
  }

  void addTo(Support support) {
    support.add(largest(ResponseMap::support, box), box, floor());
  }

  /** Suppresses non-maxima, and visits the usable crests on every {@code step}-th row. */
  void crests(int step, CrestVisitor visitor) {
    float floor = floor();
    Patch candidates = largest(ResponseMap::candidates, box);
    Region.Shape usable = prepared.usable(box);
    float[] normal = new float[2];
    CrestReading reading = new CrestReading();
    int shift = strength.column(0);
    for (int y = Tiling.divideUp(box.y, step) * step; y < box.bottom(); y += step) {
      int to = box.right() + shift;
      float[] heights = candidates.row(y);
      for (int i = next(heights, y, box.x + shift, to, floor);
          i < to;
          i = next(heights, y, i + 1, to, floor)) {
        if (usable.contains(i - shift, y)) {
          examine(i - shift, y, normal, reading, visitor);
        }
      }
    }
  }

  /** The next pixel above the floor that is a maximum along a row, a column or a diagonal. */
  private int next(float[] heights, int y, int from, int to, float floor) {
    float[] above = strength.row(y - 1);
    float[] row = strength.row(y);
    float[] below = strength.row(y + 1);
    for (int i = from; i < to; i++) {
      float here = row[i];
      if (heights[i] > floor
          && ((here >= row[i - 1] && here >= row[i + 1])
              || (here >= above[i] && here >= below[i])
              || (here >= above[i - 1] && here >= below[i + 1])
              || (here >= above[i + 1] && here >= below[i - 1]))) {
        return i;
      }
    }
    return to;
  }

  private void examine(int x, int y, float[] normal, CrestReading reading, CrestVisitor visitor) {
    ResponseMap map = strongest(x, y);
    map.direction(x, y, doubled);
    float size =
        (float) Math.sqrt((double) doubled[0] * doubled[0] + (double) doubled[1] * doubled[1]);
    float cosine = size == 0 ? 1 : Math.max(-1, Math.min(1, doubled[0] / size));
    float angle = PixelShape.halfAngle(doubled[0], doubled[1]);
    normal[0] = Math.copySign((float) Math.sqrt((1 - cosine) / 2), angle);
    normal[1] = (float) Math.sqrt((1 + cosine) / 2);
    float here = strength.get(x, y);
    float ahead = strength.between(x, y, normal[0], normal[1]);
    float behind = strength.between(x, y, -normal[0], -normal[1]);
    if (here >= ahead
        && here > behind
        && falls(x, y, normal, 2, ahead)
        && falls(x, y, normal, -2, behind)) {
      map.read(x, y, normal, reading);
      visitor.visit(x, y, angle, (ahead - behind) / (2 * (2 * here - ahead - behind)), reading);
    }
  }

  /** A tie with the next pixel is a peak between the two, or a plateau. */
  private boolean falls(int x, int y, float[] normal, int further, float next) {
    float level = strength.get(x, y) - ROUNDING;
    return next < level || strength.between(x, y, further * normal[0], further * normal[1]) < level;
  }

  private float floor() {
    return (float)
        Math.max(10 * ROUNDING, colours.stream().mapToDouble(ResponseMap::floor).min().orElse(0));
  }

  private ResponseMap strongest(int x, int y) {
    for (int i = colours.size() - 1; i > 0; i--) {
      if (colours.get(i).strength().get(x, y) == strength.get(x, y)) {
        return colours.get(i);
      }
    }
    return colours.get(0);
  }

  private Patch largest(Function<ResponseMap, Patch> part, Box area) {
    if (colours.size() == 1) {
      return part.apply(colours.get(0));
    }
    Patch largest = tile.zeros(area);
    colours.forEach(map -> largest.max(part.apply(map), area));
    return largest;
  }
}
