package shearlet.parts.morphology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * A plane or a volume parted into hills, which can then be joined across their borders. The work is
 * done in strips of rows, and hills are joined across them, so the strips never show in a result.
 */
public final class Watershed {
  /** The most memory that a voxel of a strip takes, with its terrain. */
  public static final int BYTES_A_VOXEL = 40;

  private final List<Hill> hills = new ArrayList<>();
  private final Labels labels;
  private final DisjointSets joined;
  private List<Border> borders;

  /** Decides whether two hills become one. */
  public interface Rule {
    boolean joins(Hill higher, Hill lower, Border border);
  }

  /**
   * Finds the hills.
   *
   * @param halo how many rows at either end of a terrain may be wrong, unless they are the last
   * @param terrains gives the terrain of any whole rows
   */
  public Watershed(Box bounds, int depth, int halo, Function<Box, Terrain> terrains, Job job) {
    List<Box> cores = Tiling.strips(bounds, halo, job);
    List<Strip> strips =
        job.withRoomFor(BYTES_A_VOXEL * cores.get(0).grow(0, halo).area() * depth)
            .map(
                cores.size(),
                i -> {
                  Box loaded = cores.get(i).grow(0, halo + 1).intersect(bounds);
                  return Strip.of(terrains.apply(loaded), loaded, cores.get(i), bounds.height, job);
                });
    labels = new Labels(bounds, depth);
    int[] firsts = new int[strips.size() + 1];
    for (int i = 0; i < strips.size(); i++) {
      firsts[i + 1] = firsts[i] + strips.get(i).hills.size();
      labels.put(cores.get(i).y, strips.get(i).runs, firsts[i] + 1);
    }
    int[] numbers = joinStrips(strips, firsts);
    labels.change(label -> numbers[label - 1] + 1);
    Border.Table table = new Border.Table();
    for (int i = 0; i < strips.size(); i++) {
      for (Border border : strips.get(i).borders) {
        table.add(numbers[firsts[i] + border.one], numbers[firsts[i] + border.other], border);
      }
    }
    borders = table.toList();
    joined = new DisjointSets(hills.size());
  }

  /** Adds each stand-in to its hill, sorts the hills, and gives the new number of every old one. */
  private int[] joinStrips(List<Strip> strips, int[] firsts) {
    List<Hill> all = new ArrayList<>();
    DisjointSets same = new DisjointSets(firsts[strips.size()]);
    for (int i = 0; i < strips.size(); i++) {
      all.addAll(strips.get(i).hills);
      int[] standIns = strips.get(i).standIns;
      for (int k = 0; k < standIns.length; k += 4) {
        same.join(
            firsts[i] + standIns[k],
            labels.at(standIns[k + 3], standIns[k + 2], standIns[k + 1]) - 1);
      }
    }
    Hill[] real = new Hill[all.size()];
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).summit != Terrain.OUTSIDE) {
        real[same.root(i)] = all.get(i);
        hills.add(all.get(i));
      }
    }
    hills.sort(Hill.HIGHEST_FIRST);
    for (int i = 0; i < hills.size(); i++) {
      hills.get(i).number = i;
    }
    int[] numbers = new int[all.size()];
    for (int i = 0; i < all.size(); i++) {
      numbers[i] = real[same.root(i)].number;
      if (all.get(i).summit == Terrain.OUTSIDE) {
        real[same.root(i)].absorb(all.get(i));
      }
    }
    return numbers;
  }

  /** Goes once through the borders in an order. A rule sees hills as they are joined so far. */
  public void join(Comparator<Border> order, Rule rule) {
    borders.sort(
        (one, other) -> {
          int first = order.compare(one, other);
          return first != 0
              ? first
              : one.one != other.one ? one.one - other.one : one.other - other.other;
        });
    for (Border border : borders) {
      int higher = Math.min(joined.root(border.one), joined.root(border.other));
      int lower = Math.max(joined.root(border.one), joined.root(border.other));
      if (higher != lower && rule.joins(hills.get(higher), hills.get(lower), border)) {
        joined.join(higher, lower);
        hills.get(higher).absorb(hills.get(lower));
      }
    }
    Border.Table left = new Border.Table();
    borders.forEach(border -> left.add(joined.root(border.one), joined.root(border.other), border));
    borders = left.toList();
  }

  /** Joins each hill that rises less than so much above a pass to its neighbour there. */
  public void joinLowerThan(double rise) {
    join(Border.HIGHEST_FIRST, (higher, lower, border) -> lower.summit - border.pass() < rise);
  }

  /** The hills as they are now, the highest first. */
  public List<Hill> hills() {
    return Lists.filter(hills, hill -> joined.root(hill.number) == hill.number);
  }

  /** Tells the hills that now have a border. */
  public Predicate<Hill> bordered() {
    BitSet numbers = new BitSet();
    for (Border border : borders) {
      numbers.set(border.one);
      numbers.set(border.other);
    }
    return hill -> numbers.get(hill.number);
  }

  /** Ends the work, and labels the hills that are kept from 1 on. */
  public Labels finish(Predicate<Hill> kept) {
    int[] numbers = new int[hills.size()];
    int count = 0;
    for (Hill hill : hills) {
      int root = joined.root(hill.number);
      numbers[hill.number] = root != hill.number ? numbers[root] : kept.test(hill) ? ++count : 0;
    }
    labels.change(label -> numbers[label - 1]);
    return labels;
  }
}
