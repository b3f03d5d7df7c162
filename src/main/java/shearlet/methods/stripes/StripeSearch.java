package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.StripeSettings;

/** The stripes that some planes share. */
final class StripeSearch {
  /** The lengths that are tried, in pixels, for stripes that show in a tile and for others. */
  private static final double SHORTEST = 36;

  private static final double SHORTEST_FAINT = 8 * SHORTEST;

  /** From a slope under this, the fit of a fan reaches the axis too. */
  private static final double NEAR_AXIS_SLOPE = 0.04;

  /** Clear stripes are an array's rows only if this share of their correlation comes back. */
  private static final double ARRAY_CORRELATION = 0.7;

  /** Stripes that span fewer profiles than this get finer ones. */
  private static final int LEAST_PROFILES = 5;

  /** One for each direction, the clearest first. */
  final List<StripePattern> patterns = new ArrayList<>();

  /** What 1 in the patterns is in the image's values. */
  final float unit;

  /** Whether lines were left alone since they look like the specimen's. */
  boolean keptFibres;

  private final int count;
  private final IntFunction<PreparedImage> images;
  private final List<PreparedImage> sampled;
  private final StripeSettings settings;
  private final Job job;

  StripeSearch(
      int count,
      IntFunction<PreparedImage> images,
      StripeSettings settings,
      PixelShape shape,
      Job job) {
    this.count = count;
    this.images = images;
    this.settings = settings;
    this.job = job;
    sampled = Lists.map(Sampling.spread(count), i -> images.apply(i).selected(job));
    unit = (float) sampled.stream().mapToDouble(image -> image.unit).max().orElse(1);
    if (Double.isNaN(settings.angle)) {
      search();
    } else {
      fit(straightened(profiles(Direction.of(settings.angle, shape), 1), true), SHORTEST, null);
    }
    // A fixed pattern is kept for a whole run, and must not hold the planes of a virtual stack.
    sampled.clear();
  }

  Plane removedFrom(Plane plane) {
    Plane clean = plane;
    for (StripePattern pattern : patterns) {
      clean = pattern.removedFrom(clean);
    }
    return clean;
  }

  private void search() {
    Plane mean =
        Plane.sum(Lists.map(sampled, PreparedImage::grey)).rescaled(0, 1 / (unit * sampled.size()));
    Plane coverage = sampled.get(0).hasMissing() ? sampled.get(0).coverage() : null;
    DirectionSearch tiles = new DirectionSearch(mean, coverage, settings.readiness(), job);
    if (tiles.array) {
      return;
    }
    List<Profiles> axes = profiles(Arrays.asList(Direction.DOWN, Direction.ACROSS), 1);
    List<Profiles> unsearched = new ArrayList<>(axes);
    for (Direction found : tiles.clear) {
      Profiles start =
          Math.abs(found.slope) < NEAR_AXIS_SLOPE
              ? axes.get(found.transposed ? 1 : 0)
              : profiles(found, 1);
      Profiles profiles = straightened(start, false);
      unsearched.remove(profiles);
      Evidence evidence = new Evidence(profiles, 1);
      if (!evidence.showsArray(ARRAY_CORRELATION) && !areFibres(evidence.showsFibres())) {
        fit(profiles, SHORTEST, null);
      }
    }
    for (Direction hinted : tiles.hinted) {
      Profiles profiles = straightened(profiles(hinted, 1), false);
      fitsPattern(profiles, new Evidence(profiles, 1));
    }
    // The stripes along one axis do not show in the other's profiles, but slanted ones may.
    if (!patterns.stream().allMatch(pattern -> pattern.direction.isAxis())) {
      unsearched = profiles(Lists.map(unsearched, old -> old.direction), 1);
    }
    unsearched.forEach(this::searchWholeLines);
  }

  private boolean areFibres(boolean shown) {
    keptFibres |= shown;
    return shown;
  }

  /** Whether a pattern runs along whole lines. Unless it is the specimen's, it is fitted. */
  private boolean fitsPattern(Profiles profiles, Evidence evidence) {
    boolean shown = evidence.showsPattern(settings.readiness());
    if (shown && !evidence.showsArray(0) && !areFibres(evidence.showsFibres())) {
      fit(profiles, SHORTEST_FAINT, null);
    }
    return shown;
  }

  /** Looks at fine detail, and then for stripes too broad to show in that. */
  private void searchWholeLines(Profiles profiles) {
    List<Evidence> widths = job.map(2, i -> new Evidence(profiles, 1 + 3 * i));
    for (Evidence evidence : widths) {
      if (fitsPattern(profiles, evidence)) {
        return;
      }
    }
    BitSet near = new BitSet();
    for (Evidence evidence : widths) {
      int[] lines = evidence.singleLines();
      if (lines.length > 0 && near.isEmpty() && areFibres(evidence.showsAFibreAt(lines[0]))) {
        return;
      }
      for (int line : lines) {
        if (!near.get(line) || evidence.equals(widths.get(0))) {
          near.set(Math.max(0, line - evidence.reach() / 2), line + evidence.reach() / 2);
        }
      }
    }
    if (!near.isEmpty()) {
      fit(profiles, SHORTEST_FAINT / 2, near);
    }
  }

  /** The profiles along the lines near the given ones that the stripes follow best. */
  private Profiles straightened(Profiles start, boolean slopeFixed) {
    Direction refined = FanFit.refined(start, slopeFixed, job);
    return refined.equals(start.direction) ? start : profiles(refined, 1);
  }

  /** Fits stripes of at least that length: on some lines, or without any given, on all. */
  private void fit(Profiles profiles, double shortest, @Nullable BitSet lines) {
    // Stripes as long as the image are the same all along.
    double given =
        settings.length >= profiles.bounds.height ? Double.POSITIVE_INFINITY : settings.length;
    double length = Double.isNaN(given) ? bestLength(profiles, shortest) : given;
    Profiles fine = profiles;
    if (length < LEAST_PROFILES * profiles.rows && profiles.rows > Profiles.LEAST_ROWS) {
      fine = profiles(profiles.direction, 2);
    }
    patterns.add(new StripePattern(fine, length, lines, settings, job));
  }

  private double bestLength(Profiles profiles, double shortest) {
    double[] lengths =
        DoubleStream.concat(
                DoubleStream.iterate(shortest, length -> 2 * length)
                    .limit(8)
                    .filter(length -> length < 3 * profiles.bounds.height),
                DoubleStream.of(Double.POSITIVE_INFINITY))
            .toArray();
    return new Steps(profiles, Float.NaN).bestLength(lengths, job);
  }

  private Profiles profiles(Direction direction, int fineness) {
    return profiles(Arrays.asList(direction), fineness).get(0);
  }

  /** The mean over all planes, without the stripes found so far. Each plane is read once. */
  private List<Profiles> profiles(List<Direction> directions, int fineness) {
    List<Profiles> all =
        Lists.map(
            directions, direction -> new Profiles(sampled.get(0).bounds(), direction, fineness));
    for (int i = 0; !all.isEmpty() && i < count; i++) {
      PreparedImage prepared =
          count == sampled.size() ? sampled.get(i) : images.apply(i).selected(job);
      for (Profiles profiles : all) {
        profiles.add(
            removedFrom(prepared.grey().rescaled(0, 1 / unit)),
            prepared.hasMissing() ? prepared.coverage() : null,
            1f / count,
            job);
      }
    }
    return all;
  }
}
