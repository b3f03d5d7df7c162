package shearlet.methods.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Job;

/** Makes curves of crests: hysteresis, thinning to one pixel, tidy ends, and closed gaps. */
public final class Linker {
  /** The last pixels of a curve that give its heading. */
  private static final int TAIL = 6;

  /** In smears: side branches up to this length are the atoms' streaks. */
  private static final double SPUR = 1.2;

  /** In smears: how far apart two ends that face each other may be. */
  private static final double LONG_GAP = 3;

  /** A line ends where its strength has fallen to this share. */
  private static final double END_SHARE = 0.55;

  private final Skeleton skeleton;
  private final LinkRules rules;
  private final Job job;

  public Linker(Skeleton skeleton, LinkRules rules, Job job) {
    this.skeleton = skeleton;
    this.rules = rules;
    this.job = job;
  }

  public void link() {
    boolean smeared = rules.smear > 0;
    // Long gaps may yet join light pieces into a worthy one.
    keepWorthyPieces(smeared ? rules.leastMass / 2 : rules.leastMass);
    thin();
    forEachEnd(end -> bridge(end, rules.gap, false));
    if (smeared) {
      forEachEnd(end -> bridge(end, (int) (LONG_GAP * rules.smear), true));
      thin();
      forEachEnd(this::cutIfSpur);
    }
    thin();
    if (smeared) {
      forEachEnd(this::trim);
      skeleton.forEach(job, crest -> crest.visited = false);
      keepWorthyPieces(rules.leastMass);
    }
  }

  private void keepWorthyPieces(double leastMass) {
    skeleton.forEach(
        job,
        seed -> {
          if (!seed.visited) {
            List<Crest> piece = piece(seed);
            double peak = 0;
            double mass = 0;
            for (Crest crest : piece) {
              peak = Math.max(peak, crest.strength);
              mass += crest.strength;
            }
            if (peak < rules.high || piece.size() < rules.leastLength || mass < leastMass) {
              piece.forEach(skeleton::remove);
            }
          }
        });
  }

  private List<Crest> piece(Crest seed) {
    List<Crest> piece = new ArrayList<>();
    seed.visited = true;
    piece.add(seed);
    for (int i = 0; i < piece.size(); i++) {
      // One piece of a dense network can hold millions of crests.
      job.checkCancelled();
      for (Crest neighbour : skeleton.neighbours(piece.get(i))) {
        if (!neighbour.visited) {
          neighbour.visited = true;
          piece.add(neighbour);
        }
      }
    }
    return piece;
  }

  /** Removes the pixels that nothing needs, those furthest from the true curve first. */
  private void thin() {
    for (boolean removed = true; removed; ) {
      removed = false;
      List<Crest> spare = skeleton.select(job, crest -> isSpare(skeleton.ring(crest)));
      spare.sort(Comparator.comparingDouble(crest -> -Math.abs(crest.offset)));
      for (Crest crest : spare) {
        if (isSpare(skeleton.ring(crest))) {
          skeleton.remove(crest);
          removed = true;
        }
      }
    }
  }

  /** Yokoi's connectivity number is 1 for a pixel that can go; those that end a curve must stay. */
  private static boolean isSpare(int ring) {
    int empty = ~(ring | (ring << 8));
    int connectivity = 0;
    for (int k = 0; k < 8; k += 2) {
      connectivity += (empty >> k) & ~((empty >> (k + 1)) & (empty >> (k + 2))) & 1;
    }
    return connectivity == 1 && Integer.bitCount(ring) > 1;
  }

  private boolean isEnd(Crest crest) {
    return Integer.bitCount(skeleton.ring(crest)) == 1;
  }

  private void forEachEnd(Consumer<Crest> action) {
    for (Crest end : skeleton.select(job, this::isEnd)) {
      job.checkCancelled();
      if (skeleton.has(end.x, end.y) && isEnd(end)) {
        action.accept(end);
      }
    }
  }

  /** The crests from an end inwards, up to and with the first junction. */
  private List<Crest> tail(Crest end, int most) {
    List<Crest> tail = new ArrayList<>(Collections.singletonList(end));
    while (tail.size() < most) {
      List<Crest> onward = skeleton.neighbours(tail.get(tail.size() - 1));
      onward.removeAll(tail);
      if (onward.size() != 1) {
        break;
      }
      tail.add(onward.get(0));
    }
    return tail;
  }

  private void cutIfSpur(Crest end) {
    List<Crest> tail = tail(end, 2 + (int) (SPUR * rules.smear));
    Crest root = tail.remove(tail.size() - 1);

    if (Integer.bitCount(skeleton.ring(root)) > 2) {
      tail.forEach(skeleton::remove);
    }
  }

  private void trim(Crest end) {
    // A line that leaves the image has no end there.
    if (!skeleton.bounds().grow(-2).contains(end.x, end.y)) {
      return;
    }
    List<Crest> tail = tail(end, (int) (2 * rules.smear));
    double body = tail.stream().mapToDouble(crest -> crest.strength).max().orElse(0);
    for (int i = 0; tail.get(i).strength < END_SHARE * body; i++) {
      skeleton.remove(tail.get(i));
    }
  }

  private @Nullable Heading heading(List<Crest> tail) {
    return tail.size() < TAIL - 1 ? null : new Heading(tail.get(tail.size() - 1), tail.get(0));
  }

  private boolean faces(Crest crest, Crest other) {
    Heading heading = isEnd(crest) ? heading(tail(crest, TAIL)) : null;
    return heading != null && heading.isAhead(other);
  }

  private void bridge(Crest end, int gap, boolean onlyToFacingEnd) {
    List<Crest> tail = tail(end, TAIL);
    Heading heading = heading(tail);
    Crest target =
        heading == null
            ? null
            : heading.bestAhead(
                skeleton,
                gap,
                crest -> !tail.contains(crest) && (!onlyToFacingEnd || faces(crest, end)));
    if (target == null) {
      return;
    }
    int steps = Math.max(Math.abs(target.x - end.x), Math.abs(target.y - end.y));
    for (int i = 1; i < steps; i++) {
      int x = end.x + (int) Math.rint((double) i * (target.x - end.x) / steps);
      int y = end.y + (int) Math.rint((double) i * (target.y - end.y) / steps);
      if (!skeleton.has(x, y)) {
        skeleton.add(new Crest(x, y, end.strength, end.angle, 0));
      }
    }
  }
}
