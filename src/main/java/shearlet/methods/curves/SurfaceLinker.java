package shearlet.methods.curves;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import shearlet.kernel.BitPlane;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;

/**
 * Hysteresis on a stream of slices: weak voxels are kept where they are connected to strong ones.
 */
final class SurfaceLinker {
  /** A surface is followed forwards without limit, and this many slices back. */
  static final int LAG = 12;

  private final Box bounds;
  private final Map<Integer, BitPlane> waiting = new HashMap<>();
  private final Map<Integer, BitPlane> kept = new HashMap<>();

  SurfaceLinker(Box bounds) {
    this.bounds = bounds;
  }

  void add(int z, BitPlane weak, BitPlane strong, Job job) {
    waiting.put(z, weak);
    kept.put(z, strong);
    Deque<int[]> open = new ArrayDeque<>();
    for (int from = z - 1; from <= z; from++) {
      int slice = from;
      kept.getOrDefault(slice, new BitPlane(Box.ofSize(0, 0)))
          .forEach((x, y) -> open.add(new int[] {x, y, slice}));
    }
    for (int[] voxel = open.poll(); voxel != null; voxel = open.poll()) {
      job.checkCancelled();
      for (int slice = voxel[2] - 1; slice <= voxel[2] + 1; slice++) {
        spread(voxel[0], voxel[1], slice, open);
      }
    }
  }

  private void spread(int centreX, int centreY, int z, Deque<int[]> open) {
    BitPlane weak = waiting.get(z);
    for (int k = 0; weak != null && k < 9; k++) {
      int x = centreX + k % 3 - 1;
      int y = centreY + k / 3 - 1;
      if (weak.get(x, y)) {
        weak.set(x, y, false);
        Objects.requireNonNull(kept.get(z)).set(x, y, true);
        open.add(new int[] {x, y, z});
      }
    }
  }

  /** The mask of a slice, which is then forgotten. */
  Plane finish(int z) {
    waiting.remove(z);
    Patch mask = new Patch(bounds);
    Objects.requireNonNull(kept.remove(z)).forEach((x, y) -> mask.set(x, y, 255));
    return mask;
  }
}
