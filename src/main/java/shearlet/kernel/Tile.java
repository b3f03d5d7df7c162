package shearlet.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One worker's memory for one rectangle of output and its halo. All its patches share an origin, so
 * their rows line up index for index. Patches come with stale contents and are reused.
 */
public final class Tile {
  private static final int SHIFT_SLOTS = 4;

  private final Job job;
  private final int width;
  private final int height;
  private final float[][] shifts;
  private final List<float[][]> buffers = new ArrayList<>();
  private final Deque<float[][]> free = new ArrayDeque<>();
  private final Map<Patch, Integer> windows = new HashMap<>();
  private final Deque<float[]> freeRows = new ArrayDeque<>();
  private Box frame;

  /** A tile that can hold the given frame, or any other of at most that size. */
  public Tile(Box frame, Job job) {
    this.job = job;
    this.frame = frame;
    width = frame.width;
    height = frame.height;
    shifts = new float[SHIFT_SLOTS][width];
  }

  /** Takes all patches back and moves the frame's corner. */
  public void moveTo(int x, int y) {
    frame = new Box(x, y, width, height);
    free.clear();
    free.addAll(buffers);
    windows.clear();
  }

  public Patch take() {
    job.checkCancelled();
    if (free.isEmpty()) {
      float[][] rows = new float[height][width];
      buffers.add(rows);
      return new Patch(frame, rows);
    }
    return new Patch(frame, free.pop());
  }

  /** A patch that keeps only the last {@code count} consecutive rows written to it. */
  public Patch takeWindow(int count) {
    int kept = Math.min(count, height);
    float[][] rows = new float[height][];
    for (int i = 0; i < height; i++) {
      if (i >= kept) {
        rows[i] = rows[i - kept];
      } else {
        rows[i] = freeRows.isEmpty() ? new float[width] : freeRows.pop();
      }
    }
    Patch window = new Patch(frame, rows);
    windows.put(window, kept);
    return window;
  }

  /** A new row that lines up with the patches' rows. */
  public float[] newRow() {
    return new float[width];
  }

  public void give(Patch... patches) {
    for (Patch patch : patches) {
      Integer kept = windows.remove(patch);
      if (kept == null) {
        free.push(patch.rows());
      } else {
        for (int i = 0; i < kept; i++) {
          freeRows.push(patch.rows()[i]);
        }
      }
    }
  }

  /** Reads a box of the mirrored plane into a patch of this tile. */
  public Patch load(Plane plane, Box box) {
    Patch patch = take();
    Mirror.read(plane, box, patch);
    return patch;
  }

  /** A row whose index i holds {@code row[i + dx]}, valid until the slot (0 to 3) is used again. */
  public float[] shifted(int slot, float[] row, int dx, int from, int to) {
    if (dx == 0) {
      return row;
    }
    System.arraycopy(row, from + dx, shifts[slot], from, to - from);
    return shifts[slot];
  }

  /** Sets {@code out = w a + v b} on a box; out may be a or b. */
  public static void mix(Patch out, float w, Patch a, float v, Patch b, Box box) {
    int from = out.column(box.x);
    for (int y = box.y; y < box.bottom(); y++) {
      Rows.mix(out.row(y), w, a.row(y), v, b.row(y), from, from + box.width);
    }
  }
}
