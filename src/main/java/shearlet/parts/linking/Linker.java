package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.parts.morphology.DisjointSets;

/**
 * Makes curves of crests: thinning to one pixel, closing the gaps that the image supports, and
 * pruning the parts whose scores are too low. Each step decides on all threads, from a skeleton
 * that nobody changes, and then applies its decisions in a fixed order.
 */
public final class Linker {
  /** The last pixels of a curve that give its heading. */
  private static final int TAIL = 6;

  /** Pruning makes new ends, so it is done again. */
  private static final int ROUNDS = 2;

  /** The cosine of the widest turn that still counts as ahead. */
  private static final double AHEAD = 0.727;

  /** A bridge's pixels must have this share of the strength at its ends, nearly all of them. */
  private static final double LEAST_SUPPORT = 0.3;

  private static final double MOST_UNSUPPORTED = 0.075;

  /** Under 1, so that a bridge lowers the summed score of its curve. */
  private static final float BRIDGE_SCORE = 0.54f;

  /** The share of the usual evidence and length that a piece needs before gaps are closed. */
  private static final double BEFORE_CLOSING = 0.075;

  /** A bridge costs its length: more the more it turns, and less if it joins two ends. */
  private static final double TURN_COST = 4;

  private static final double COST_TO_AN_END = 0.7;

  private final Skeleton skeleton;
  private final Support support;
  private final LinkRules rules;
  private final Pruning pruning;
  private final Job job;

  /** Gaps are closed only over the pixels of {@code support}. */
  public Linker(Skeleton skeleton, Support support, LinkRules rules, Job job) {
    this.skeleton = skeleton;
    this.support = support;
    this.rules = rules;
    this.job = job;
    pruning = new Pruning(skeleton, rules);
  }

  public void link() {
    skeleton.index(job);
    skeleton.keepSeeded(job);
    skeleton.thin(job);
    // Only the weakest pieces go now, since closing gaps may join weak ones into a strong one.
    keepStrongPieces(rules.sumsScores ? BEFORE_CLOSING : 1);
    removeFromEach(pruning::weakEnds);
    skeleton.thin(job);
    if (rules.elongation > 0) {
      removeFromEach(pruning::fadingEnds);
    }
    closeGaps();
    for (int round = 0; round < ROUNDS && removeFromEach(pruning::weakParts); round++) {
      skeleton.thin(job);
    }
    keepStrongPieces(1);
    if (rules.elongation > 0) {
      removeFromEach(pruning::fadingEnds);
    }
  }

  private boolean removeFromEach(Function<Branch, List<Crest>> rule) {
    List<Branch> branches = Branch.all(skeleton, job);
    List<List<Crest>> removed = job.mapMany(branches, rule);
    removed.forEach(crests -> crests.forEach(skeleton::remove));
    return removed.stream().anyMatch(crests -> !crests.isEmpty());
  }

  private void keepStrongPieces(double strictness) {
    List<Branch> branches = Branch.all(skeleton, job);
    DisjointSets pieces = new DisjointSets(2 * branches.size());
    branches.forEach(branch -> pieces.join(branch.first().node, branch.last().node));
    List<Double> evidences = job.mapMany(branches, pruning::evidence);
    double[] evidence = new double[pieces.size()];
    int[] length = new int[pieces.size()];
    for (int i = 0; i < branches.size(); i++) {
      int piece = pieces.root(branches.get(i).first().node);
      evidence[piece] += evidences.get(i);
      length[piece] += branches.get(i).size() - 1;
    }
    for (Branch branch : branches) {
      int piece = pieces.root(branch.first().node);
      if (evidence[piece] < strictness || length[piece] + 1 < strictness * rules.leastLength) {
        branch.crests.forEach(skeleton::remove);
      }
    }
  }

  private void closeGaps() {
    List<List<Crest>> bridges =
        job.mapMany(skeleton.select(ring -> Integer.bitCount(ring) == 1, job), this::bridgeFrom);
    bridges.removeIf(List::isEmpty);
    bridges.sort(Comparator.comparingInt(List::size));
    for (List<Crest> bridge : bridges) {
      // An end that a shorter bridge has reached needs no second one.
      if (skeleton.degree(bridge.get(0)) == 1) {
        bridge.stream().filter(crest -> !skeleton.has(crest.x, crest.y)).forEach(skeleton::add);
      }
    }
    skeleton.index(job);
    skeleton.thin(job);
  }

  /** The end itself and the new crests up to the nearest and straightest one ahead; or nothing. */
  private List<Crest> bridgeFrom(Crest end) {
    List<Crest> tail = new Walk(skeleton, end, skeleton.ring(end)).crests(TAIL);
    Crest behind = tail.get(tail.size() - 1);
    List<Crest> best = Collections.emptyList();
    int reach =
        tail.size() < 3 || !skeleton.bounds.grow(-rules.leavingMargin).contains(end.x, end.y)
            ? 0
            : (int)
                Math.ceil(rules.gapWidths * end.scale * Math.sqrt(Math.max(1, rules.elongation)));
    double leastCost = Double.POSITIVE_INFINITY;
    List<Crest> near = new ArrayList<>();
    skeleton.forEach(
        new Box(end.x, end.y, 1, 1)
            .grow(reach == 0 ? 0 : Math.max(reach, (int) rules.tipWidth))
            .intersect(skeleton.bounds),
        near::add);
    for (Crest target : near) {
      double distance = end.distance(target);
      double straightness =
          ((target.x - end.x) * (end.x - behind.x) + (target.y - end.y) * (end.y - behind.y))
              / (distance * end.distance(behind));
      double cost =
          distance
              * (1 + TURN_COST * (1 - straightness))
              * (skeleton.degree(target) == 1 ? COST_TO_AN_END : 1);
      boolean tip =
          distance <= rules.tipWidth && skeleton.degree(target) == 1 && straightness > -0.5;
      if ((tip || (distance <= reach && straightness >= AHEAD))
          && cost < leastCost
          && !tail.contains(target)) {
        List<Crest> bridge = bridge(end, target);
        if (tip || isSupported(bridge, Math.min(behind.strength, target.strength))) {
          leastCost = cost;
          best = bridge;
        }
      }
    }
    return best;
  }

  private boolean isSupported(List<Crest> bridge, float strength) {
    long unsupported =
        bridge.stream().filter(crest -> !support.reaches(crest, LEAST_SUPPORT * strength)).count();
    return unsupported <= MOST_UNSUPPORTED * bridge.size();
  }

  private static List<Crest> bridge(Crest end, Crest target) {
    List<Crest> bridge = new ArrayList<>(Collections.singletonList(end));
    int steps = Math.max(Math.abs(target.x - end.x), Math.abs(target.y - end.y));
    float angle = (float) PixelShape.SQUARE.angle(target.x - end.x, target.y - end.y);
    for (int i = 1; i < steps; i++) {
      int x = end.x + (int) Math.rint((double) i * (target.x - end.x) / steps);
      int y = end.y + (int) Math.rint((double) i * (target.y - end.y) / steps);
      bridge.add(
          new Crest(x, y, end.strength, Math.min(end.score, BRIDGE_SCORE), end.scale, angle, 0));
    }
    return bridge;
  }
}
