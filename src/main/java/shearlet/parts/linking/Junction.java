package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.List;

/** A place where branches meet. Curves go straight on through it where they can. */
final class Junction {
  /** The cosine of the sharpest turn that is still one curve, and that of a clear crossing. */
  private static final double STRAIGHT_ON = 0.7;

  private static final double CROSSING = 0.93;

  final List<Arm> arms = new ArrayList<>();
  double x;
  double y;
  private int pairs;

  /** Pairs the arms, straightest first, and finds where their lines meet. */
  void settle() {
    arms.forEach(arm -> arm.junction = this);
    while (true) {
      double best = arms.size() == 2 ? -2 : STRAIGHT_ON;
      Arm[] chosen = {};
      for (Arm one : arms) {
        for (Arm other : arms) {
          if (!one.equals(other)
              && one.partner == null
              && other.partner == null
              && one.straightness(other) > best) {
            best = one.straightness(other);
            chosen = new Arm[] {one, other};
          }
        }
      }
      if (chosen.length == 0) {
        break;
      }
      chosen[0].partner = chosen[1];
      chosen[1].partner = chosen[0];
      pairs++;
    }
    locate();
  }

  /** Whether every curve that comes in goes on, and there are several. */
  boolean isCrossing() {
    return pairs > 1 && 2 * pairs == arms.size();
  }

  /**
   * Lines that cross at a shallow angle run together for a stretch, with a fork at each end of it.
   */
  static boolean formACrossing(List<Arm> one, List<Arm> other) {
    return one.size() == 2
        && other.size() == 2
        && Math.max(
                Math.min(
                    one.get(0).straightness(other.get(0)), one.get(1).straightness(other.get(1))),
                Math.min(
                    one.get(0).straightness(other.get(1)), one.get(1).straightness(other.get(0))))
            > CROSSING;
  }

  /** The point nearest to all the arms' lines, held lightly to the junction's own pixels. */
  private void locate() {
    double centreX = arms.stream().mapToDouble(arm -> arm.crest(0).x).average().orElse(0);
    double centreY = arms.stream().mapToDouble(arm -> arm.crest(0).y).average().orElse(0);
    double xx = 0.1;
    double xy = 0;
    double yy = 0.1;
    double towardsX = 0;
    double towardsY = 0;
    for (Arm arm : arms) {
      double miss = (arm.x - centreX) * -arm.dy + (arm.y - centreY) * arm.dx;
      xx += arm.dy * arm.dy;
      xy -= arm.dx * arm.dy;
      yy += arm.dx * arm.dx;
      towardsX -= miss * arm.dy;
      towardsY += miss * arm.dx;
    }
    double determinant = xx * yy - xy * xy;
    x = centreX + (yy * towardsX - xy * towardsY) / determinant;
    y = centreY + (xx * towardsY - xy * towardsX) / determinant;
  }
}
