package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.List;

/**
 * One walk along a skeleton, from a crest to the next node or back to that crest. It goes by the
 * skeleton's bits, which is much quicker than from crest to crest.
 */
final class Walk {
  private final Skeleton skeleton;
  private final Crest start;

  /** The first step and the last so far, as numbers of neighbours. */
  private final int first;

  private int last;
  private int x;
  private int y;

  /** Takes the first step, to the neighbour of the lowest bit that is set in a ring. */
  Walk(Skeleton skeleton, Crest start, int ring) {
    this.skeleton = skeleton;
    this.start = start;
    first = Integer.numberOfTrailingZeros(ring);
    x = start.x;
    y = start.y;
    move(first);
  }

  /** With both ends. */
  List<Crest> crests() {
    return crests(Integer.MAX_VALUE);
  }

  /** No more than the first so many, which are at least two. */
  List<Crest> crests(int most) {
    List<Crest> crests = new ArrayList<>();
    crests.add(start);
    do {
      crests.add(skeleton.at(x, y));
    } while (crests.size() < most && step());
    return crests;
  }

  /** In reading order. Round a loop, the pixels beside the start decide. */
  boolean endsLater() {
    boolean going = true;
    while (going) {
      going = step();
    }
    if (!isAtTheStart()) {
      return !isEarlier(x - start.x, y - start.y);
    }
    return isEarlier(
        Skeleton.AROUND_X[first] + Skeleton.AROUND_X[last],
        Skeleton.AROUND_Y[first] + Skeleton.AROUND_Y[last]);
  }

  boolean closesBeforeAnEarlierPixel() {
    boolean going = true;
    while (going) {
      going = !isEarlier(x - start.x, y - start.y) && step();
    }
    return isAtTheStart();
  }

  private boolean step() {
    int ring = skeleton.ring(x, y);
    if (Integer.bitCount(ring) != 2 || isAtTheStart()) {
      return false;
    }
    int back = (last + 4) % 8;
    move(Integer.numberOfTrailingZeros(ring & ~(1 << back)));
    return true;
  }

  private void move(int neighbour) {
    last = neighbour;
    x += Skeleton.AROUND_X[neighbour];
    y += Skeleton.AROUND_Y[neighbour];
  }

  private boolean isAtTheStart() {
    return x == start.x && y == start.y;
  }

  private static boolean isEarlier(int dx, int dy) {
    return dy < 0 || (dy == 0 && dx < 0);
  }
}
