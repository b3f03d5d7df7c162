package shearlet.methods.linking;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.PixelShape;

/** The way a curve is going at its last pixel. */
final class Heading {
  /** The cosine of the widest turn that still counts as ahead. */
  private static final double AHEAD = 0.85;

  private final Crest head;
  private final double x;
  private final double y;

  Heading(Crest behind, Crest head) {
    this.head = head;
    double length = Math.max(1, PixelShape.SQUARE.length(head.x - behind.x, head.y - behind.y));
    x = (head.x - behind.x) / length;
    y = (head.y - behind.y) / length;
  }

  /** The cosine of the turn needed to reach a crest. */
  double straightness(Crest crest) {
    return ((crest.x - head.x) * x + (crest.y - head.y) * y) / distance(crest);
  }

  boolean isAhead(Crest crest) {
    return straightness(crest) >= AHEAD;
  }

  /** The cosine of the angle between this heading and a crest's tangent. */
  double agreement(Crest crest) {
    return Math.abs(x * crest.tangentX() + y * crest.tangentY());
  }

  /** Of the wanted crests ahead within a distance, the nearest and straightest. */
  @Nullable Crest bestAhead(Skeleton skeleton, int reach, Predicate<Crest> wanted) {
    Crest best = null;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        Crest crest = dx == 0 && dy == 0 ? null : skeleton.at(head.x + dx, head.y + dy);
        if (crest != null && distance(crest) <= reach && isAhead(crest) && wanted.test(crest)) {
          double cost = distance(crest) * (1 + 4 * (1 - straightness(crest)));
          if (cost < leastCost) {
            leastCost = cost;
            best = crest;
          }
        }
      }
    }
    return best;
  }

  private double distance(Crest crest) {
    return PixelShape.SQUARE.length(crest.x - head.x, crest.y - head.y);
  }
}
