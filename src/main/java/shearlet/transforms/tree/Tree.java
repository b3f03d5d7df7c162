package shearlet.transforms.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;

/**
 * Algorithm 7.6 and its inverse. A node's details c - S c(W .) are stored on its parent's lattice,
 * with zeros on the coset that was kept.
 */
public final class Tree {
  private static final int STRIP_ROWS = 64;

  public final TreePlan plan;
  private final Predictor predictor;

  public Tree(TreePlan plan, LineMask mask) {
    this.plan = plan;
    predictor = new Predictor(mask);
  }

  /** The root mean square of the details that white noise of deviation 1 leaves. */
  public double noiseGain() {
    return Math.sqrt(1 + predictor.noiseVariance());
  }

  /** Writes every node to its place in the slices, and leaves the rest of them alone. */
  public void decompose(Plane plane, List<? extends Sink> slices, Job job) {
    FilledPlane filled = FilledPlane.of(plane, job.part(0));
    for (Cone cone : plan.cones) {
      Function<TreePlan.Node, Sink> sinks =
          node -> {
            Sink sink = slices.get(node.slice).at(node.box.x, node.box.y);
            return cone.turnSink(
                node.path.length() == 1 && !node.coarse ? filled.keepMissing(sink) : sink);
          };
      descend(
          cone,
          Lattice.root(cone.turn(plan.bounds)),
          cone.turn(filled),
          sinks,
          job.part(1.0 / plan.cones.size()));
    }
  }

  private void descend(
      Cone cone, Lattice lattice, Plane samples, Function<TreePlan.Node, Sink> sinks, Job job) {
    int[] shears = plan.branches(lattice.path);
    if (shears.length == 0) {
      sinks
          .apply(plan.node(cone, lattice.path, true))
          .write(lattice.size, samples.read(lattice.size));
      return;
    }
    // W_k Z^2 is the same coset for every k, so all children keep the same samples.
    Patch kept = new Patch(lattice.child(0).size);
    forEachStrip(
        lattice, job.part(0), (rows, buffers) -> keep(lattice, samples, rows, buffers[0], kept));
    forEachStrip(
        lattice,
        job.part(0.8),
        (rows, buffers) -> {
          samples.read(rows, buffers[0]);
          Predictor.Strip strip = predictor.new Strip(lattice, kept, rows);
          for (int shear : shears) {
            for (int y = rows.y; y < rows.bottom(); y++) {
              strip.combine(buffers[1].row(y), buffers[0].row(y), -1, shear, y);
            }
            sinks.apply(plan.node(cone, lattice.path.then(shear), false)).write(rows, buffers[1]);
          }
        });
    for (int shear : shears) {
      descend(cone, lattice.child(shear), kept, sinks, job.part(0.2 / shears.length));
    }
  }

  private static void keep(Lattice lattice, Plane samples, Box rows, Patch buffer, Patch kept) {
    samples.read(rows, buffer);
    for (int y = rows.y; y < rows.bottom(); y += 2) {
      float[] from = buffer.row(y);
      float[] to = kept.row(y / 2);
      int first = lattice.firstKept(y);
      for (int u = 0; u < to.length - 1; u++) {
        to[u] = from[first + 4 * u];
      }
      to[to.length - 1] = from[Mirror.index(first + 4 * (to.length - 1), rows.width)];
    }
  }

  /**
   * Inverts along every path that starts with {@code start} in the given cones, and averages.
   *
   * @param edit gives the samples to use in place of a node's stored ones
   */
  public void reconstruct(
      List<? extends Plane> slices,
      List<Cone> cones,
      ShearPath start,
      BiFunction<TreePlan.Node, Plane, Plane> edit,
      Sink sink,
      Job job) {
    Function<TreePlan.Node, Plane> nodes =
        node -> node.cone.turn(edit.apply(node, node.in(slices)));
    List<Plane> images = new ArrayList<>();
    for (Cone cone : cones) {
      plan.node(cone, start.length() > 0 ? start : start.then(plan.branches(start)[0]), false);
      images.add(
          cone.turn(
              ascend(
                  cone,
                  Lattice.root(cone.turn(plan.bounds)),
                  start,
                  nodes,
                  job.part(0.9 / cones.size()))));
    }
    new Tiling(plan.bounds, 0, 2, job.part(0.1))
        .run(
            (tile, box) -> {
              Patch mean = tile.load(images.get(0), box);
              if (images.size() > 1) {
                mean.scale(box, 0.5f);
                mean.add(0.5f, tile.load(images.get(1), box), box);
              }
              sink.write(box, mean);
            });
  }

  private Patch ascend(
      Cone cone, Lattice lattice, ShearPath start, Function<TreePlan.Node, Plane> nodes, Job job) {
    int level = lattice.path.length();
    int[] shears =
        level < start.length() ? new int[] {start.shear(level)} : plan.branches(lattice.path);
    if (shears.length == 0) {
      return nodes.apply(plan.node(cone, lattice.path, true)).read(lattice.size);
    }
    Patch mean = new Patch(lattice.size);
    for (int i = 0; i < shears.length; i++) {
      int shear = shears[i];
      float share = 1f / (i + 1);
      Patch kept = ascend(cone, lattice.child(shear), start, nodes, job.part(0.2 / shears.length));
      Plane details = nodes.apply(plan.node(cone, lattice.path.then(shear), false));
      forEachStrip(
          lattice,
          job.part(0.8 / shears.length),
          (rows, buffers) -> {
            details.read(rows, buffers[0]);
            Predictor.Strip strip = predictor.new Strip(lattice, kept, rows);
            for (int y = rows.y; y < rows.bottom(); y++) {
              strip.combine(buffers[1].row(y), buffers[0].row(y), 1, shear, y);
            }
            // A running mean, which adds no rounding error where the paths agree.
            buffers[1].add(-1, mean, rows);
            mean.add(share, buffers[1], rows);
          });
    }
    return mean;
  }

  /** Visits strips of whole rows, each with two buffers that lie on it. */
  private static void forEachStrip(Lattice lattice, Job job, BiConsumer<Box, Patch[]> work) {
    Box first = Box.ofSize(lattice.size.width, STRIP_ROWS).intersect(lattice.size);
    job.forEachWithState(
        Tiling.divideUp(lattice.size.height, STRIP_ROWS),
        () -> {
          Patch input = new Patch(first);
          Patch output = new Patch(first);
          return i ->
              work.accept(
                  first.shift(0, i * STRIP_ROWS).intersect(lattice.size),
                  new Patch[] {input.shift(0, i * STRIP_ROWS), output.shift(0, i * STRIP_ROWS)});
        });
  }
}
