package shearlet.methods.curves;

import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Scene;

/** One response run over one scene, tile by tile. */
final class ResponseScan {
  /** How far beyond a box the field must be known to find its crests. */
  static final int CREST_MARGIN = 3;

  private static final int PATCHES = 12;

  /** The rounding error of a normalised strength, which would put crests on a smooth ramp. */
  private static final float ROUNDING = 3e-6f;

  private final Scene scene;
  private final Response response;
  private final float sign;

  /** Sees the field on one box, in the scene's normalised values. */
  interface Visitor {
    void visit(Tile tile, Box box, ResponseMap field);
  }

  /**
   * Sees a pixel whose strength peaks across the curve, {@code offset} along the normal from it.
   */
  interface CrestVisitor {
    void visit(int x, int y, float strength, float offset);
  }

  ResponseScan(Scene scene, Response response, boolean inverted) {
    this.scene = scene;
    this.response = response;
    sign = inverted ? -1 : 1;
  }

  /** Visits the selection's box, with the field known {@code margin} beyond each tile. */
  void run(int margin, Job job, Visitor visitor) {
    new Tiling(response.reach() + margin, PATCHES)
        .run(
            scene.region().box(),
            job,
            (tile, box) -> {
              Box needed = box.grow(margin);
              ResponseMap field = channel(0, tile, needed);
              for (int i = 1; i < scene.channels().size(); i++) {
                field.absorb(tile, channel(i, tile, needed), needed);
              }
              visitor.visit(tile, box, field);
            });
  }

  private ResponseMap channel(int index, Tile tile, Box box) {
    Plane plane = scene.normalised(index);
    Patch image = tile.load(sign < 0 ? plane.rescaled(0, sign) : plane, box.grow(response.reach()));
    ResponseMap field = response.compute(tile, image, box);
    tile.give(image);
    return field;
  }

  /**
   * Suppresses non-maxima: visits the usable crests above a floor. It needs {@link #CREST_MARGIN}.
   */
  void crests(ResponseMap field, Box box, double floor, CrestVisitor visitor) {

    float least = (float) Math.max(floor / scene.unit(), 10 * ROUNDING);
    Region.Shape usable = scene.usable(box);
    Patch strength = field.strength;
    float[] normal = new float[2];
    for (int y = box.y; y < box.bottom(); y++) {
      float[] row = strength.row(y);
      for (int x = box.x; x < box.right(); x++) {
        float here = row[strength.column(x)];
        if (here > least && usable.contains(x, y)) {
          field.normal(x, y, normal);
          float ahead = strength.between(x, y, normal[0], normal[1]);
          float behind = strength.between(x, y, -normal[0], -normal[1]);
          if (here >= ahead && here > behind && isPeak(strength, x, y, normal, ahead, behind)) {
            float offset = (ahead - behind) / (2 * (2 * here - ahead - behind));
            // An angle that rounds from -90 to 90 turns the normal round.
            visitor.visit(
                x,
                y,
                here * scene.unit(),
                normal[0] < 0 && field.angle(x, y) > 0 ? -offset : offset);
          }
        }
      }
    }
  }

  /** Whether the strength falls on both sides; a tie is a peak between two pixels, or a plateau. */
  private static boolean isPeak(
      Patch strength, int x, int y, float[] normal, float ahead, float behind) {
    float level = strength.get(x, y) - ROUNDING;
    return (ahead < level || strength.between(x, y, 2 * normal[0], 2 * normal[1]) < level)
        && (behind < level || strength.between(x, y, -2 * normal[0], -2 * normal[1]) < level);
  }
}
