package shearlet.parts.linking;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;

/** One end of a branch, and the straight line that it leaves its junction on. */
final class Arm {
  final Branch branch;
  private final int side;

  /** A point of that line, and the unit vector that points away from the junction. */
  final double x;

  final double y;
  final double dx;
  final double dy;

  /** The number of crests at the end that other lines have pulled aside. */
  private final int disturbed;

  @Nullable Junction junction;

  /** The arm that the curve goes on into. */
  @Nullable Arm partner;

  /** The arm at the other end of the branch. */
  final Arm opposite;

  /** The arm at the first end of a branch. */
  Arm(Branch branch) {
    this(branch, null);
  }

  private Arm(Branch branch, @Nullable Arm first) {
    this.branch = branch;
    side = first == null ? 0 : 1;
    int last = branch.size() - 1;
    disturbed = Math.min(last / 3, (int) Math.ceil(2 * branch.scale()));
    Crest near = crest(disturbed);
    Crest far = crest(Math.min(last, disturbed + 6 + (int) (3 * branch.scale())));
    x = near.exactX();
    y = near.exactY();
    double length = Math.max(1e-9, PixelShape.SQUARE.length(far.exactX() - x, far.exactY() - y));
    dx = (far.exactX() - x) / length;
    dy = (far.exactY() - y) / length;
    opposite = first == null ? new Arm(branch, this) : first;
  }

  /** How many crests a curve leaves out at this end. */
  int skipped() {
    return junction == null || junction.arms.size() < 3 ? 0 : disturbed;
  }

  /** Counted from this end. */
  Crest crest(int index) {
    return branch.crests.get(side == 0 ? index : branch.size() - 1 - index);
  }

  /** The cosine of the sharpest turn on the way in by this arm and out by the other. */
  double straightness(Arm other) {
    double turn = -(dx * other.dx + dy * other.dy);
    double gap = PixelShape.SQUARE.length(other.x - x, other.y - y);
    if (gap < 3) {
      return turn;
    }
    double in = -(dx * (other.x - x) + dy * (other.y - y)) / gap;
    double out = (other.dx * (other.x - x) + other.dy * (other.y - y)) / gap;
    return Math.min(turn, Math.min(in, out));
  }
}
