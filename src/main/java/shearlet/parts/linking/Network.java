package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;
import shearlet.parts.morphology.DisjointSets;

/**
 * A skeleton as curves that go straight on at junctions, with those junctions and the free ends.
 */
public final class Network {
  /**
   * In atom widths: junction pixels this close are one junction, and so are two forks of a
   * crossing.
   */
  private static final double SAME_JUNCTION = 2;

  private static final double SAME_CROSSING = 9;

  /** Shorter chains give no curve. */
  private static final int LEAST_POINTS = 3;

  public final List<Trace> curves;
  private final Map<Kind, List<double[]>> nodes = new EnumMap<>(Kind.class);

  /** In physical units: the total length, and the area that was searched. */
  public final double length;

  public final double area;

  /** What happens at a node. */
  public enum Kind {
    END,
    BRANCH_POINT,
    CROSSING
  }

  /** The gauge sets the widths and intensities of a chain of crests. */
  public Network(
      Skeleton skeleton, Consumer<List<Crest>> gauge, PixelShape shape, long pixels, Job job) {
    area = pixels * shape.width * shape.height;
    List<Branch> branches = Branch.all(skeleton, job.part(0));
    // Junction pixels lie on several branches, so the measuring is done on copies.
    job.part(0.9).mapMany(branches, branch -> measured(branch, gauge)).forEach(Runnable::run);
    List<Arm> arms = join(skeleton, branches);
    Set<Branch> done = new HashSet<>();
    List<List<Arm>> chains = new ArrayList<>();
    // Loose ends first, so that only loops start in their middle.
    arms.stream().filter(arm -> arm.partner == null).forEach(arm -> follow(arm, done, chains));
    arms.forEach(arm -> follow(arm, done, chains));
    chains.removeIf(chain -> chain.size() == 1 && chain.get(0).branch.size() < LEAST_POINTS);
    curves =
        Collections.unmodifiableList(
            job.part(0.1).mapMany(chains, chain -> new Trace(chain, shape)));
    length = curves.stream().mapToDouble(curve -> curve.length).sum();
  }

  /** Junctions or free ends as {x, y}; (0, 0) is the centre of the first pixel. */
  public List<double[]> nodes(Kind kind) {
    return nodes.getOrDefault(kind, Collections.emptyList());
  }

  private static Runnable measured(Branch branch, Consumer<List<Crest>> gauge) {
    List<Crest> copies = Lists.map(branch.crests, Crest::copy);
    gauge.accept(copies);
    return () -> {
      for (int i = 0; i < copies.size(); i++) {
        branch.crests.get(i).width = copies.get(i).width;
        branch.crests.get(i).intensity = copies.get(i).intensity;
      }
    };
  }

  /** Gathers the branches into junctions, and gives the two arms of each that is not inside one. */
  private List<Arm> join(Skeleton skeleton, List<Branch> all) {
    DisjointSets places = new DisjointSets(2 * all.size());
    List<Branch> links = new ArrayList<>();
    List<Arm> arms = new ArrayList<>();
    for (Branch branch : all) {
      boolean inner = skeleton.degree(branch.first()) > 2 && skeleton.degree(branch.last()) > 2;
      if (inner && branch.size() <= 2 + SAME_JUNCTION * branch.scale()) {
        places.join(branch.first().node, branch.last().node);
      } else if (branch.size() > 1) {
        Arm arm = new Arm(branch);
        Collections.addAll(arms, arm, arm.opposite);
        if (inner && branch.size() <= SAME_CROSSING * branch.scale()) {
          links.add(branch);
        }
      }
    }
    Map<Integer, Junction> junctions = new TreeMap<>();
    arms.forEach(
        arm ->
            junctions
                .computeIfAbsent(places.root(arm.crest(0).node), key -> new Junction())
                .arms
                .add(arm));
    Set<Branch> shared = new HashSet<>();
    for (Branch link : links) {
      if (mergeCrossing(
          link,
          junctions.get(places.root(link.first().node)),
          junctions.get(places.root(link.last().node)))) {
        shared.add(link);
      }
    }
    arms.removeIf(arm -> shared.contains(arm.branch));
    junctions.values().forEach(this::settle);
    return arms;
  }

  private static boolean mergeCrossing(
      Branch link, @Nullable Junction one, @Nullable Junction other) {
    if (one == null || other == null || one.equals(other)) {
      return false;
    }
    List<Arm> before = Lists.filter(one.arms, arm -> !arm.branch.equals(link));
    List<Arm> after = Lists.filter(other.arms, arm -> !arm.branch.equals(link));
    if (!Junction.formACrossing(before, after)) {
      return false;
    }
    one.arms.clear();
    one.arms.addAll(before);
    one.arms.addAll(after);
    other.arms.clear();
    return true;
  }

  private void settle(Junction junction) {
    if (junction.arms.size() == 1) {
      Crest end = junction.arms.get(0).crest(0);
      addNode(Kind.END, end.exactX(), end.exactY());
    } else if (junction.arms.size() > 1) {
      junction.settle();
      if (junction.arms.size() > 2) {
        addNode(junction.isCrossing() ? Kind.CROSSING : Kind.BRANCH_POINT, junction.x, junction.y);
      }
    }
  }

  private void addNode(Kind kind, double x, double y) {
    nodes.computeIfAbsent(kind, key -> new ArrayList<>()).add(new double[] {x, y});
  }

  /** Adds the chain that starts at an arm, as the arms by which it enters each branch. */
  private static void follow(Arm start, Set<Branch> done, List<List<Arm>> chains) {
    List<Arm> chain = new ArrayList<>();
    for (Arm arm = start; arm != null && done.add(arm.branch); arm = arm.opposite.partner) {
      chain.add(arm);
    }
    if (!chain.isEmpty()) {
      chains.add(chain);
    }
  }
}
