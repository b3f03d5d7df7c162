package shearlet.methods.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Job;

/** Walks a skeleton into chains of crests, going straight on where curves cross. */
public final class Tracer {
  private static final int MEMORY = 8;

  /** The cosine of the angle within which a crest continues a curve. */
  private static final double SAME_WAY = 0.87;

  private final Skeleton skeleton;
  private final int jump;
  private final Job job;

  /** A tracer that leaps up to {@code gap} pixels and a little more over another curve. */
  public Tracer(Skeleton skeleton, int gap, Job job) {
    this.skeleton = skeleton;
    this.job = job;
    jump = gap + 4;
  }

  /** Every crest lies on exactly one chain. */
  public List<List<Crest>> chains() {
    skeleton.forEach(job, crest -> crest.visited = false);
    List<List<Crest>> chains = new ArrayList<>();
    // Loose ends first, so that only loops and links between junctions start in their middle.
    for (int mostNeighbours : new int[] {1, 8}) {
      skeleton.forEach(
          job,
          crest -> {
            if (!crest.visited && Integer.bitCount(skeleton.ring(crest)) <= mostNeighbours) {
              chains.add(chainThrough(crest));
            }
          });
    }
    return chains;
  }

  private List<Crest> chainThrough(Crest start) {
    List<Crest> chain = new ArrayList<>(Collections.singletonList(start));
    start.visited = true;
    extend(chain);
    Collections.reverse(chain);
    extend(chain);
    Collections.reverse(chain);
    return chain;
  }

  private void extend(List<Crest> chain) {
    for (Crest next = next(chain); next != null; next = next(chain)) {
      job.checkCancelled();
      next.visited = true;
      chain.add(next);
    }
  }

  private @Nullable Crest next(List<Crest> chain) {
    Crest head = chain.get(chain.size() - 1);
    Heading heading = new Heading(chain.get(Math.max(0, chain.size() - 1 - MEMORY)), head);
    List<Crest> neighbours = skeleton.neighbours(head);
    boolean junction = neighbours.size() > 2;
    boolean touches = junction || neighbours.size() == 2;
    neighbours.removeIf(crest -> crest.visited);
    if (!junction && !neighbours.isEmpty()) {
      return neighbours.get(0);
    }
    if (touches && chain.size() > MEMORY / 2 && !closesOn(chain.get(0), chain)) {
      Crest beyond =
          heading.bestAhead(
              skeleton,
              jump,
              crest ->
                  !crest.visited
                      && Integer.bitCount(skeleton.ring(crest)) == 2
                      && heading.agreement(crest) > SAME_WAY);
      if (beyond != null) {
        return beyond;
      }
    }
    return neighbours.stream()
        .filter(crest -> chain.size() == 1 || heading.straightness(crest) > 0.3)
        .max(Comparator.comparingDouble(heading::straightness))
        .orElse(null);
  }

  /** Whether a chain has come back to a crest after going round something. */
  static boolean closesOn(Crest first, List<Crest> chain) {
    Crest last = chain.get(chain.size() - 1);
    return chain.size() >= MEMORY
        && Math.abs(first.x - last.x) <= 1
        && Math.abs(first.y - last.y) <= 1;
  }
}
