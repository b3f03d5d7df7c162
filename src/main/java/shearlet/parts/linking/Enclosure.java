package shearlet.parts.linking;

import java.util.BitSet;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.parts.morphology.Components;

/** The pixels that curves enclose, which are those that no path joins to the image's border. */
public final class Enclosure {
  private final Skeleton skeleton;
  private final BitPlane inside;

  private Enclosure(Skeleton skeleton) {
    this.skeleton = skeleton;
    inside = new BitPlane(skeleton.bounds);
  }

  /** A curve's own pixels count where their centres lie on the inner side, so areas are true. */
  public static BitPlane of(Skeleton skeleton) {
    Box bounds = skeleton.bounds;
    Enclosure enclosure = new Enclosure(skeleton);
    Components gaps = Components.between(skeleton.pixels());
    BitSet open = gaps.atTheFrame(bounds);
    gaps.forEach(
        (gap, from, to, y) -> {
          if (!open.get(gap)) {
            enclosure.inside.setRun(from, to, y);
          }
        });
    skeleton.forEach(
        bounds, crest -> enclosure.inside.set(crest.x, crest.y, enclosure.holds(crest)));
    return enclosure.inside;
  }

  private boolean holds(Crest crest) {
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
