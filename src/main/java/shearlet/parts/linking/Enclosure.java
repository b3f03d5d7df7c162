package shearlet.parts.linking;

import java.util.BitSet;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.parts.morphology.Components;

/** The pixels that curves enclose, which are those that no path joins to the image's border. */
public final class Enclosure {
  private Enclosure() {}

  /** A curve's own pixels count where their centres lie on the inner side, so areas are true. */
  public static BitPlane of(Skeleton skeleton) {
    Box bounds = skeleton.bounds;
    BitPlane inside = new BitPlane(bounds);
    Components gaps = Components.between(skeleton.present);
    BitSet open = gaps.atTheFrame(bounds);
    gaps.forEach(
        (gap, from, to, y) -> {
          if (!open.get(gap)) {
            inside.setRun(from, to, y);
          }
        });
    skeleton.forEach(bounds, crest -> inside.set(crest.x, crest.y, holds(skeleton, inside, crest)));
    return inside;
  }

  private static boolean holds(Skeleton skeleton, BitPlane inside, Crest crest) {
    // The centre lies against the offset, along the axis that is nearest to the normal.
    int away = crest.offset > 0 ? -1 : 1;
    boolean upright = Math.abs(crest.angle) > 45;
    int x = crest.x + (upright ? (crest.angle > 0 ? away : -away) : 0);
    int y = crest.y + (upright ? 0 : away);
    if (!skeleton.has(x, y)) {
      return inside.get(x, y);
    }
    // At a junction, it is inside if no neighbour is outside.
    for (int k = 0; k < Skeleton.AROUND_X.length; k++) {
      int nearX = crest.x + Skeleton.AROUND_X[k];
      int nearY = crest.y + Skeleton.AROUND_Y[k];
      if (!skeleton.has(nearX, nearY) && !inside.get(nearX, nearY)) {
        return false;
      }
    }
    return true;
  }
}
