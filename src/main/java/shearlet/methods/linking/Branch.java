package shearlet.methods.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.Job;

/** The crests from one node of a skeleton to the next. A node is an end or a junction pixel. */
final class Branch {
  /** With the nodes at both ends; a loop without a node has its first crest again as its last. */
  final List<Crest> crests;

  private Branch(List<Crest> crests) {
    this.crests = crests;
  }

  /** All branches in a fixed order, found on all threads. It numbers their nodes from 0. */
  static List<Branch> all(Skeleton skeleton, Job job) {
    List<Branch> branches =
        skeleton.collect(job, (crest, found) -> startingAt(skeleton, crest, found));
    branches.forEach(branch -> branch.first().node = branch.last().node = -1);
    int nodes = 0;
    for (Branch branch : branches) {
      branch.first().node = branch.first().node < 0 ? nodes++ : branch.first().node;
      branch.last().node = branch.last().node < 0 ? nodes++ : branch.last().node;
    }
    return branches;
  }

  private static void startingAt(Skeleton skeleton, Crest start, List<Branch> found) {
    int ring = skeleton.ring(start);
    if (ring == 0) {
      found.add(new Branch(Collections.singletonList(start)));
    } else if (Integer.bitCount(ring) != 2) {
      for (; ring != 0; ring &= ring - 1) {
        List<Crest> path = walk(skeleton, start, ring, false);
        Crest end = path.get(path.size() - 1);
        if (end.equals(start)
            ? path.get(1).precedes(path.get(path.size() - 2))
            : start.precedes(end)) {
          found.add(new Branch(path));
        }
      }
    } else if (ring < 1 << 4) {
      // Both neighbours come later, so this may be the first crest of a loop.
      List<Crest> path = walk(skeleton, start, ring, true);
      if (path.get(path.size() - 1).equals(start)) {
        found.add(new Branch(path));
      }
    }
  }

  private static List<Crest> walk(Skeleton skeleton, Crest start, int ring, boolean onlyLater) {
    List<Crest> path = new ArrayList<>();
    path.add(start);
    Crest here = skeleton.neighbour(start, ring);
    while (!here.equals(start)
        && skeleton.degree(here) == 2
        && !(onlyLater && here.precedes(start))) {
      path.add(here);
      here = skeleton.onward(here, path.get(path.size() - 2));
    }
    path.add(here);
    return path;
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
