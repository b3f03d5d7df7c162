package shearlet.methods.upsample.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.methods.upsample.labels.Section.Run;
import shearlet.parts.morphology.Components;
import shearlet.parts.morphology.DisjointSets;

/**
 * Says which pixels of two neighbouring slices belong to one object. Pieces of a label that overlap
 * do. Of the pieces that are left, two do if they are near, and each is the other's nearest.
 */
final class Tracks {
  /** In pixels: no object is followed farther. */
  private static final int FARTHEST = 64;

  /** In their diameters: how far apart two pieces may lie if other objects have their label too. */
  private static final double FARTHEST_AMONG_OTHERS = 2.5;

  private Tracks() {}

  /** The largest come first, so that what lies inside another object is drawn over it. */
  static List<Track> between(Plane before, Plane after, Job job) {
    return overlapping(runs(before, job), runs(after, job)).stream()
        .collect(
            Collectors.groupingBy(track -> track.label, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(ofOneLabel -> linked(ofOneLabel, job).stream())
        .sorted(Comparator.comparingLong(track -> -track.before.area - track.after.area))
        .collect(Collectors.toList());
  }

  private static List<Run> runs(Plane plane, Job job) {
    List<Run> runs = new ArrayList<>();
    for (int y = 0; y < plane.bounds().height; y++) {
      job.checkCancelled();
      float[] row = plane.readRow(y);
      int from = 0;
      for (int x = 1; x <= row.length; x++) {
        if (x == row.length || !LabelPlanes.same(row[x], row[from])) {
          if (row[from] != 0) {
            runs.add(new Run(row[from], y, from, x));
          }
          from = x;
        }
      }
    }
    return runs;
  }

  /** The runs of a label that touch within a slice, or overlap between the two. */
  private static List<Track> overlapping(List<Run> first, List<Run> second) {
    List<Run> both = Lists.concat(first, second);
    int count = first.size();
    DisjointSets sets = new DisjointSets(both.size());
    Components.Contact join =
        (one, other) -> {
          if (LabelPlanes.same(both.get(one).label, both.get(other).label)) {
            sets.join(one, other);
          }
        };
    Section.forEachPair(first, first, 1, join);
    Section.forEachPair(second, second, 1, (i, j) -> join.between(count + i, count + j));
    Section.forEachPair(first, second, 0, (i, j) -> join.between(i, count + j));
    Map<Integer, List<List<Run>>> members = new LinkedHashMap<>();
    for (int i = 0; i < both.size(); i++) {
      members
          .computeIfAbsent(sets.root(i), root -> Lists.generate(2, slice -> new ArrayList<>()))
          .get(i < count ? 0 : 1)
          .add(both.get(i));
    }
    return Lists.map(
        members.values(), runs -> new Track(new Section(runs.get(0)), new Section(runs.get(1))));
  }

  /** The tracks of one label, with those that end joined to those that start. */
  private static List<Track> linked(List<Track> tracks, Job job) {
    NavigableMap<Double, List<Section>> ending = new TreeMap<>();
    NavigableMap<Double, List<Section>> starting = new TreeMap<>();
    for (Track track : tracks) {
      if (track.after.area == 0 || track.before.area == 0) {
        Section only = track.after.area == 0 ? track.before : track.after;
        (track.after.area == 0 ? ending : starting)
            .computeIfAbsent(only.y, y -> new ArrayList<>())
            .add(only);
      }
    }
    List<Track> all = new ArrayList<>();
    Set<Section> followed = new HashSet<>();
    for (Track track : tracks) {
      job.checkCancelled();
      double reach = reach(track.before, tracks);
      Section next = track.after.area == 0 ? nearest(track.before, starting, reach) : null;
      if (next != null
          && track.before.equals(nearest(next, ending, Math.min(reach, reach(next, tracks))))) {
        all.add(new Track(track.before, next));
        followed.add(track.before);
        followed.add(next);
      }
    }
    all.addAll(
        Lists.filter(
            tracks, track -> !followed.contains(track.before) && !followed.contains(track.after)));
    return all;
  }

  private static double reach(Section section, List<Track> ofItsLabel) {
    return ofItsLabel.size() == 2
        ? FARTHEST
        : Math.min(FARTHEST, FARTHEST_AMONG_OTHERS * section.diameter());
  }

  /** Among sections by the row of their centroid. */
  private static @Nullable Section nearest(
      Section from, NavigableMap<Double, List<Section>> among, double reach) {
    return among.subMap(from.y - reach, true, from.y + reach, true).values().stream()
        .flatMap(List::stream)
        .filter(other -> distance(from, other) <= reach)
        .min(Comparator.comparingDouble(other -> distance(from, other)))
        .orElse(null);
  }

  private static double distance(Section one, Section other) {
    double dx = one.x - other.x;
    double dy = one.y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
