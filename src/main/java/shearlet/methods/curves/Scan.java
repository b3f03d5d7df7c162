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
final class Scan {
  private static final int PATCHES = 12;

  private final Scene scene;
  private final Response response;
  private final float sign;

  /** Sees the field on one box, in the scene's normalised values. */
  interface Visitor {
    void visit(Tile tile, Box box, Field field);
  }

  /**
   * Sees a pixel whose strength peaks across the curve, {@code offset} along the normal from it.
   */
  interface CrestVisitor {
    void visit(int x, int y, float strength, float offset);
  }

  Scan(Scene scene, Response response, boolean inverted) {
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
              Field field = channel(0, tile, needed);
              for (int i = 1; i < scene.channels().size(); i++) {
                field.absorb(tile, channel(i, tile, needed), needed);
              }
              visitor.visit(tile, box, field);
            });
  }

  private Field channel(int index, Tile tile, Box box) {
    Plane plane = scene.normalised(index);
    Patch image = tile.load(sign < 0 ? plane.rescaled(0, sign) : plane, box.grow(response.reach()));
    Field field = response.compute(tile, image, box);
    tile.give(image);
    return field;
  }

  /** Suppresses non-maxima: visits the usable crests above a floor. It needs a margin of 2. */
  void crests(Field field, Box box, double floor, CrestVisitor visitor) {
    // Below this, strength is the rounding error of normalised values.
    float least = (float) Math.max(floor / scene.unit(), 1e-5);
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
          if (here >= ahead && here > behind) {
            visitor.visit(
                x, y, here * scene.unit(), (ahead - behind) / (2 * (2 * here - ahead - behind)));
          }
        }
      }
    }
  }
}
