package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Decides which crests of a branch stay. Scores are summed along it, as a long atom would. */
final class Pruning {
  /** A branch between junctions needs only this mean score: it has a curve at both ends. */
  private static final double INNER_SCORE = 0.8;

  /** And it may fall short of that by this much in all. */
  private static final double INNER_SLACK = 0.3;

  /** A line ends where its strength has fallen to this share. */
  private static final double END_SHARE = 0.55;

  /** In lengths of the atom: a side branch shorter than this is the atom's own streak. */
  private static final double SPUR = 0.6;

  private final Skeleton skeleton;
  private final LinkRules rules;

  Pruning(Skeleton skeleton, LinkRules rules) {
    this.skeleton = skeleton;
    this.rules = rules;
  }

  /** A branch's evidence, as a share of what its piece needs. */
  double evidence(Branch branch) {
    double best = 0;
    double run = 0;
    double peak = 0;
    for (Crest crest : branch.crests) {
      run = Math.max(0, run + excess(crest));
      best = Math.max(best, run);
      peak = Math.max(peak, crest.score);
    }
    return rules.sumsScores
        ? Math.max(0, best - rules.branchCost) / rules.leastExcess
        : Math.floor(Math.min(peak, 1));
  }

  /** Divided by the scale, since the scores of wide atoms are correlated over more pixels. */
  private double excess(Crest crest) {
    return rules.sumsScores ? (Math.min(crest.score, rules.mostScore) - 1) / crest.scale : 0;
  }

  /** Summed over some crests, each with so much added to its score. */
  private double excess(List<Crest> crests, double allowance) {
    double sum = 0;
    for (Crest crest : crests) {
      sum += excess(crest) + allowance / crest.scale;
    }
    return sum;
  }

  List<Crest> weakParts(Branch branch) {
    boolean firstFree = skeleton.degree(branch.first()) < 2;
    boolean lastFree = skeleton.degree(branch.last()) < 2;
    int size = branch.size();
    if (!firstFree && !lastFree) {
      if (isKnot(branch)) {
        return branch.crests.subList(1, size - 1);
      }
      double total = excess(branch.crests, 1 - INNER_SCORE);
      return rules.sumsScores && total < -INNER_SLACK && size > 2
          ? branch.crests.subList(1, size - 1)
          : Collections.emptyList();
    }
    List<Crest> crests = branch.from(firstFree ? 0 : 1);
    int cut = weakTail(crests);
    if (firstFree && lastFree) {
      List<Crest> removed = new ArrayList<>(crests.subList(0, cut));
      removed.addAll(crests.subList(size - weakTail(branch.from(1)), size));
      return removed;
    }
    List<Crest> rest = crests.subList(cut, size);
    boolean streak = rest.size() <= 2 + SPUR * Math.max(1, rules.elongation) * branch.scale();
    boolean weak = rules.sumsScores && excess(rest, 0) < rules.leastSpurExcess;
    return crests.subList(0, streak || weak ? size - 1 : cut);
  }

  /** The crests at free ends whose scores average under 1. */
  List<Crest> weakEnds(Branch branch) {
    if (isKnot(branch)) {
      return branch.crests.subList(1, branch.size() - 1);
    }
    List<Crest> removed = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      if (skeleton.degree(side == 0 ? branch.first() : branch.last()) < 2) {
        List<Crest> crests = branch.from(side);
        removed.addAll(crests.subList(0, Math.min(weakTail(crests), branch.size() - 1)));
      }
    }
    return removed;
  }

  /** A loop too small for the atoms to have seen a hole in it. */
  private boolean isKnot(Branch branch) {
    return branch.size() > 3
        && branch.first().distance(branch.last()) < 1.5
        && branch.size() < 5 + 4 * branch.scale();
  }

  /** How many crests at the start to remove, so that the rest has the highest summed excess. */
  private int weakTail(List<Crest> crests) {
    int cut = 0;
    double sum = 0;
    double least = 0;
    for (int i = 0; i < crests.size(); i++) {
      sum += excess(crests.get(i));
      if (sum < least) {
        least = sum;
        cut = i + 1;
      }
    }
    return cut;
  }

  /** The crests by which the atoms have drawn a line out past its end. */
  List<Crest> fadingEnds(Branch branch) {
    List<Crest> removed = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Crest end = side == 0 ? branch.first() : branch.last();
      // A line that leaves the image has no end there.
      if (skeleton.degree(end) == 1 && skeleton.bounds.grow(-2).contains(end.x, end.y)) {
        int drawnOut = (int) (2.5 * rules.elongation * end.scale);
        List<Crest> tail = branch.from(side).subList(0, Math.min(branch.size() - 1, drawnOut));
        double body = tail.stream().mapToDouble(crest -> crest.strength).max().orElse(0);
        for (int i = 0; i < tail.size() && tail.get(i).strength < END_SHARE * body; i++) {
          removed.add(tail.get(i));
        }
      }
    }
    return removed;
  }
}
