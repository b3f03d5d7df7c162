package shearlet.methods.objects;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import shearlet.kernel.BitPlane;
import shearlet.kernel.Box;
import shearlet.kernel.ComputedPlanes;
import shearlet.kernel.Job;
import shearlet.kernel.LogHistogram;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Tiling;
import shearlet.methods.morphology.Components;
import shearlet.methods.readout.Hints;
import shearlet.methods.readout.Readout;

/**
 * The half widths of the objects on one coarse level. Each connected piece votes in proportion to
 * its diameter, so that neither specks nor one large clump decide.
 */
final class SizeVotes {
  /** A piece is an ellipse if this share of it lies inside the one with the same moments. */
  private static final double ELLIPTIC = 0.95;

  /** A piece of fewer pixels has no shape to judge. */
  private static final int LEAST_PIXELS = 60;

  private SizeVotes() {}

  /** In the image's pixels. */
  static LogHistogram of(ComputedPlanes outputs, int level, Job job) {
    Box bounds = outputs.bounds();
    BitPlane inside = new BitPlane(bounds);
    byte[][] octaves = new byte[bounds.height][];
    List<Box> strips = Tiling.strips(bounds, 0, job);
    job.forEach(
        strips.size(),
        i -> {
          Box strip = strips.get(i);
          List<Plane> planes = outputs.within(strip);
          Patch logits = planes.get(Readout.Answer.INSIDE.index()).read(strip);
          Patch sizes = planes.get(Readout.Answer.SIZE.index()).read(strip);
          for (int y = strip.y; y < strip.bottom(); y++) {
            octaves[y] = Answers.bytes(sizes.row(y), Answers.STEP);
          }
          strip.forEach((x, y) -> inside.set(x, y, logits.get(x, y) > 0));
        });
    Components components = Components.of(Components.withoutHoles(inside));
    Map<Integer, Piece> pieces = new HashMap<>();
    components.forEach(
        (number, from, to, y) -> {
          Piece piece = pieces.computeIfAbsent(number, key -> new Piece(from, y));
          for (int x = from; x < to; x++) {
            piece.add(x, y, inside.get(x, y), Answers.STEP * octaves[y][x]);
          }
        });
    components.forEach(
        (number, from, to, y) -> Objects.requireNonNull(pieces.get(number)).compare(from, to, y));
    LogHistogram votes = new LogHistogram();
    for (Piece piece : pieces.values()) {
      float halfWidth = (float) piece.halfWidth(level);
      for (long vote = Math.round(Math.scalb(Math.sqrt(piece.pixels), level - 1));
          vote > 0;
          vote--) {
        votes.add(halfWidth);
      }
    }
    return votes;
  }

  /** The moments of a piece about its first pixel, and what the readout says of its size. */
  private static final class Piece {
    private final int firstX;
    private final int firstY;
    private double pixels;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;
    private double octaves;
    private int voters;
    private double inEllipse;

    Piece(int firstX, int firstY) {
      this.firstX = firstX;
      this.firstY = firstY;
    }

    void add(int x, int y, boolean votes, float vote) {
      double dx = x - firstX;
      double dy = y - firstY;
      pixels++;
      sumX += dx;
      sumY += dy;
      sumXx += dx * dx;
      sumYy += dy * dy;
      sumXy += dx * dy;
      octaves += votes ? vote : 0;
      voters += votes ? 1 : 0;
    }

    /** Counts the pixels of a run that lie in the ellipse, once all were added. */
    void compare(int from, int to, int y) {
      double xx = covariance(sumXx, sumX, sumX);
      double yy = covariance(sumYy, sumY, sumY);
      double xy = covariance(sumXy, sumX, sumY);
      double dy = y - firstY - sumY / pixels;
      for (int x = from; x < to; x++) {
        double dx = x - firstX - sumX / pixels;
        inEllipse +=
            yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy <= 4 * (xx * yy - xy * xy) ? 1 : 0;
      }
    }

    /**
     * Seen from inside, a textured nucleus is much like a colony. But cells that touch hardly ever
     * form an ellipse together, so an ellipse is one object.
     */
    double halfWidth(int level) {
      double said = Hints.length(octaves / voters, level);
      if (pixels < LEAST_PIXELS) {
        return said;
      }
      double xx = covariance(sumXx, sumX, sumX);
      double yy = covariance(sumYy, sumY, sumY);
      double spread = PixelShape.SQUARE.length((xx - yy) / 2, covariance(sumXy, sumX, sumY));
      double across = Math.scalb(Math.sqrt(Math.max(0, (xx + yy) / 2 - spread) + 1.0 / 12), level);
      // No object is wider than the bar with its piece's moments.
      return inEllipse >= ELLIPTIC * pixels ? 2 * across : Math.min(said, Math.sqrt(3) * across);
    }

    private double covariance(double products, double one, double other) {
      return (products - one * other / pixels) / pixels;
    }
  }
}
