package shearlet.methods.objects;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.LogHistogram;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.morphology.Components;
import shearlet.parts.morphology.Moments;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Readout;

/**
 * The half widths of the objects on one level. Each connected piece votes in proportion to its
 * diameter, so that neither specks nor one large clump decide, and to the square of its outline's
 * probability, so that bright clouds count little.
 */
final class SizeVotes {
  /** A piece is an ellipse from this ellipticity on, which a rectangle does not reach. */
  private static final double ELLIPTIC = 0.96;

  /** A piece of fewer pixels has no shape to judge. */
  private static final int LEAST_PIXELS = 60;

  /** The mean probability of a clear outline. Clouds and the grains of a texture stay under it. */
  private static final double CLEAR = 0.6;

  /** In the image's pixels. */
  final LogHistogram halfWidths;

  /** The sum of the pieces' diameters, and the same with each times its outline's probability. */
  private final double diameters;

  private final double outlined;

  private SizeVotes(LogHistogram halfWidths, double diameters, double outlined) {
    this.halfWidths = halfWidths;
    this.diameters = diameters;
    this.outlined = outlined;
  }

  static SizeVotes union(List<SizeVotes> all) {
    return new SizeVotes(
        LogHistogram.union(Lists.map(all, votes -> votes.halfWidths)),
        all.stream().mapToDouble(votes -> votes.diameters).sum(),
        all.stream().mapToDouble(votes -> votes.outlined).sum());
  }

  static SizeVotes of(ComputedPlanes outputs, int level, Job job) {
    Box bounds = outputs.bounds;
    BitPlane inside = new BitPlane(bounds);
    byte[][] octaves = new byte[bounds.height][];
    byte[][] outlines = new byte[bounds.height][];
    List<Box> strips = Tiling.strips(bounds, 0, job);
    job.forEach(
        strips.size(),
        i -> {
          Box strip = strips.get(i);
          List<Plane> planes = outputs.within(strip);
          Patch logits = planes.get(Readout.Answer.INSIDE.index()).read(strip);
          Patch sizes = planes.get(Readout.Answer.SIZE.index()).read(strip);
          Patch outline = planes.get(Readout.Answer.OUTLINE.index()).read(strip);
          for (int y = strip.y; y < strip.bottom(); y++) {
            outlines[y] = Answers.bytes(outline.row(y), Answers.STEP);
            octaves[y] = Answers.bytes(sizes.row(y), Answers.STEP);
          }
          strip.forEach((x, y) -> inside.set(x, y, logits.get(x, y) > 0));
        });
    BitPlane solid = Components.withoutHoles(inside);
    Components components = Components.of(solid);
    Map<Integer, Piece> pieces = new HashMap<>();
    components.forEach(
        (number, from, to, y) -> {
          Piece piece = pieces.computeIfAbsent(number, key -> new Piece());
          for (int x = from; x < to; x++) {
            piece.add(x, y, inside.get(x, y), Answers.STEP * octaves[y][x]);
            if (isOnARim(solid, x, y)) {
              piece.rim++;
              piece.outline += Answers.probability(outlines[y][x]);
            }
          }
        });
    return count(pieces.values(), level);
  }

  private static SizeVotes count(Collection<Piece> pieces, int level) {
    LogHistogram halfWidths = new LogHistogram();
    double diameters = 0;
    double outlined = 0;
    for (Piece piece : pieces) {
      float halfWidth = (float) piece.halfWidth(level);
      double diameter = Math.scalb(Math.sqrt((double) piece.moments.pixels()), level);
      double probability = piece.outline / Math.max(1, piece.rim);
      for (long vote = Math.round(diameter * probability * probability); vote > 0; vote--) {
        halfWidths.add(halfWidth);
      }
      diameters += diameter;
      outlined += diameter * probability;
    }
    return new SizeVotes(halfWidths, diameters, outlined);
  }

  /** The frame is no rim. */
  private static boolean isOnARim(BitPlane solid, int x, int y) {
    Box bounds = solid.bounds;
    return !(solid.get(Math.max(0, x - 1), y)
        && solid.get(Math.min(bounds.width - 1, x + 1), y)
        && solid.get(x, Math.max(0, y - 1))
        && solid.get(x, Math.min(bounds.height - 1, y + 1)));
  }

  double median() {
    return halfWidths.quantile(0.5, vote -> 1);
  }

  /** Whether there are pieces, and their outlines are clear. */
  boolean areClear() {
    return outlined > CLEAR * diameters;
  }

  /** Whether most of these outlines are missing from the others, and so belong to other objects. */
  boolean outweigh(SizeVotes others) {
    return outlined > 2 * others.outlined;
  }

  /** The shape of a piece, and what the readout says of its size. */
  private static final class Piece {
    private final Moments moments = new Moments();
    private double octaves;
    private int voters;
    private int rim;

    /** The sum of its probability over the rim's pixels. */
    private double outline;

    void add(int x, int y, boolean votes, float vote) {
      moments.add(x, y);
      octaves += votes ? vote : 0;
      voters += votes ? 1 : 0;
    }

    /**
     * Seen from inside, a textured nucleus is much like a colony. But cells that touch hardly ever
     * form an ellipse together, so an ellipse is one object.
     */
    double halfWidth(int level) {
      double said = Hints.length(octaves / voters, level);
      if (moments.pixels() < LEAST_PIXELS) {
        // Its objects are at most as wide as the disc with its area.
        return Math.min(said, Math.scalb(Math.sqrt((double) moments.pixels() / Math.PI), level));
      }
      double across = Math.scalb(moments.across(), level);
      // No object is wider than the bar with its piece's moments.
      return moments.ellipticity() >= ELLIPTIC ? 2 * across : Math.min(said, Math.sqrt(3) * across);
    }
  }
}
