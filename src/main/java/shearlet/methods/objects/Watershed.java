package shearlet.methods.objects;

import java.util.Arrays;
import shearlet.kernel.DisjointSets;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;

/**
 * Parts a landscape into hills, flooding from the top; a hill that hardly rises above a pass joins
 * its neighbour.
 */
final class Watershed {
  private static final int LEVELS = 1 << 16;

  private Watershed() {}

  /** Numbers from 1, with gaps, on the voxels that are inside; 0 elsewhere. */
  static int[] hills(Grid land, boolean[] inside, float leastRise, Job job) {
    float[] heights = land.values;
    int[] labels = new int[heights.length];
    DisjointSets hills = new DisjointSets(1);
    float[] summits = new float[64];
    int[] near = new int[6];
    int[] order = highestFirst(heights, inside);
    for (int n = 0; n < order.length; n++) {
      if (n % LEVELS == 0) {
        job.checkCancelled();
      }
      int index = order[n];
      int count = land.neighbours(index, near);
      int uphill = -1;
      for (int k = 0; k < count; k++) {
        uphill =
            labels[near[k]] > 0 && (uphill < 0 || heights[near[k]] > heights[uphill])
                ? near[k]
                : uphill;
      }
      if (uphill < 0) {
        labels[index] = hills.add();
        summits =
            summits.length < hills.size() ? Arrays.copyOf(summits, 2 * summits.length) : summits;
        summits[labels[index]] = heights[index];
        continue;
      }
      int own = hills.root(labels[uphill]);
      for (int k = 0; k < count; k++) {
        int other =
            labels[near[k]] == 0 || labels[near[k]] == own ? own : hills.root(labels[near[k]]);
        // Hills are numbered from the highest, so the root keeps the higher summit.
        if (other != own && summits[Math.max(own, other)] - heights[index] < leastRise) {
          own = hills.join(own, other);
        }
      }
      labels[index] = own;
    }
    Arrays.setAll(labels, i -> labels[i] == 0 ? 0 : hills.root(labels[i]));
    return labels;
  }

  private static int[] highestFirst(float[] heights, boolean[] inside) {
    float low = Float.MAX_VALUE;
    float high = -Float.MAX_VALUE;
    for (int i = 0; i < heights.length; i++) {
      if (inside[i]) {
        low = heights[i] < low ? heights[i] : low;
        high = heights[i] > high ? heights[i] : high;
      }
    }
    float gain = high > low ? (LEVELS - 1) / (high - low) : 0;
    int[] starts = new int[LEVELS + 2];
    for (int i = 0; i < heights.length; i++) {
      if (inside[i]) {
        starts[1 + (int) ((high - heights[i]) * gain)]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] order = new int[starts[LEVELS + 1]];
    for (int i = 0; i < heights.length; i++) {
      if (inside[i]) {
        order[starts[(int) ((high - heights[i]) * gain)]++] = i;
      }
    }
    return order;
  }
}
