package shearlet.methods.edges;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.parts.morphology.Components;
import shearlet.parts.morphology.DisjointSets;

/**
 * Hysteresis on a stream of slices: weak voxels are kept where they are connected to strong ones.
 */
final class SurfaceLinker {
  /** A surface is followed forwards without limit, and this many slices back. */
  static final int LAG = 12;

  private final Box bounds;

  /** The slices that are not yet finished, the oldest first. */
  private final Deque<Slice> waiting = new ArrayDeque<>();

  private static final class Slice {
    final Components pieces;
    final BitSet kept = new BitSet();

    /** Pairs of a piece of this slice and one of the slice before, which touch. */
    int[] contacts = {};

    Slice(Components pieces) {
      this.pieces = pieces;
    }
  }

  SurfaceLinker(Box bounds) {
    this.bounds = bounds;
  }

  /** Takes the next slice's voxels, and those among them that are strong. */
  void add(BitPlane voxels, BitPlane strong) {
    Slice slice = new Slice(Components.of(voxels));
    strong.forEach((x, y) -> slice.kept.set(slice.pieces.at(x, y)));
    if (!waiting.isEmpty()) {
      IntStream.Builder pairs = IntStream.builder();
      slice.pieces.forEachContact(
          waiting.getLast().pieces, (own, earlier) -> pairs.add(own).add(earlier));
      slice.contacts = pairs.build().toArray();
    }
    waiting.add(slice);
  }

  /** The mask of the oldest slice, which is then forgotten. */
  Plane finish() {
    spread();
    Slice slice = waiting.remove();
    Patch mask = new Patch(bounds);
    slice.pieces.forEach(
        (piece, from, to, y) ->
            Arrays.fill(mask.row(y), from, to, slice.kept.get(piece) ? 255 : 0));
    return mask;
  }

  /** Keeps every piece that the waiting slices connect to a kept one. */
  private void spread() {
    DisjointSets surfaces =
        new DisjointSets(waiting.stream().mapToInt(slice -> slice.pieces.count()).sum() + 1);
    // Member 0 stands for all that is kept.
    int first = 1;
    int firstBefore = 0;
    for (Slice slice : waiting) {
      for (int i = 0; firstBefore > 0 && i < slice.contacts.length; i += 2) {
        surfaces.join(first + slice.contacts[i], firstBefore + slice.contacts[i + 1]);
      }
      for (int piece : slice.kept.stream().toArray()) {
        surfaces.join(0, first + piece);
      }
      firstBefore = first;
      first += slice.pieces.count();
    }
    first = 1;
    for (Slice slice : waiting) {
      for (int piece = 0; piece < slice.pieces.count(); piece++) {
        slice.kept.set(piece, surfaces.root(first + piece) == 0);
      }
      first += slice.pieces.count();
    }
  }
}
