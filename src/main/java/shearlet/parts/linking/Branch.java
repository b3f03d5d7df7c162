package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.tiles.Job;

/** The crests from one node of a skeleton to the next. A node is an end or a junction pixel. */
final class Branch {
  /** With the nodes at both ends; a loop without a node has its first crest again as its last. */
  final List<Crest> crests;

  private Branch(List<Crest> crests) {
    this.crests = crests;
  }

  /** All branches in a fixed order, found on all threads. It numbers their nodes from 0. */
  static List<Branch> all(Skeleton skeleton, Job job) {
    List<Branch> branches = new ArrayList<>();
    job.mapMany(skeleton.select(Branch::mayStart, job), start -> startingAt(skeleton, start))
        .forEach(branches::addAll);
    branches.forEach(branch -> branch.first().node = branch.last().node = -1);
    int nodes = 0;
    for (Branch branch : branches) {
      branch.first().node = branch.first().node < 0 ? nodes++ : branch.first().node;
      branch.last().node = branch.last().node < 0 ? nodes++ : branch.last().node;
    }
    return branches;
  }

  /** A node may, and so may the first crest of a loop, whose two neighbours both come later. */
  private static boolean mayStart(int ring) {
    return Integer.bitCount(ring) != 2 || ring < 1 << 4;
  }

  /** A branch between nodes is met from both ends, and taken from the earlier one. */
  private static List<Branch> startingAt(Skeleton skeleton, Crest start) {
    List<Branch> found = new ArrayList<>();
    int ring = skeleton.ring(start);
    if (ring == 0) {
      found.add(new Branch(Collections.singletonList(start)));
    } else if (Integer.bitCount(ring) == 2) {
      if (new Walk(skeleton, start, ring).closesBeforeAnEarlierPixel()) {
        found.add(new Branch(new Walk(skeleton, start, ring).crests()));
      }
    } else {
      for (; ring != 0; ring &= ring - 1) {
        if (new Walk(skeleton, start, ring).endsLater()) {
          found.add(new Branch(new Walk(skeleton, start, ring).crests()));
        }
      }
    }
    return found;
  }

  Crest first() {
    return crests.get(0);
  }

  Crest last() {
    return crests.get(crests.size() - 1);
  }

  int size() {
    return crests.size();
  }

  /** Its crests from one end; side 0 is the first. */
  List<Crest> from(int side) {
    if (side == 0) {
      return crests;
    }
    List<Crest> reversed = new ArrayList<>(crests);
    Collections.reverse(reversed);
    return reversed;
  }

  /** The mean scale of its crests. */
  double scale() {
    double sum = 0;
    for (Crest crest : crests) {
      sum += crest.scale;
    }
    return sum / size();
  }
}
