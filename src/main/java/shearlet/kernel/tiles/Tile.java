package shearlet.kernel.tiles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/**
 * One worker's memory for one rectangle of output and its halo. All its patches and rows share an
 * origin, so they line up index for index. They come with stale contents and are reused.
 */
public final class Tile {
  private static final int SHIFT_SLOTS = 4;

  private final Job job;
  private final int width;
  private final int height;
  private final float[][] shifts;
  private final List<float[][]> buffers = new ArrayList<>();
  private final Deque<float[][]> free = new ArrayDeque<>();
  private final List<float[]> rows = new ArrayList<>();
  private final Map<Integer, Tile> finer = new HashMap<>();
  private int rowsInUse;
  private Box frame;

  /** A tile that can hold the given frame, or any other of at most that size. */
  public Tile(Box frame, Job job) {
    this.job = job;
    this.frame = frame;
    width = frame.width;
    height = frame.height;
    shifts = new float[SHIFT_SLOTS][width];
  }

  /** Takes all patches and rows back, and moves the frame's corner. */
  void moveTo(int x, int y) {
    frame = new Box(x, y, width, height);
    free.clear();
    free.addAll(buffers);
    rowsInUse = 0;
  }

  /**
   * A tile for the same area on a grid that is once or twice as fine along each axis. It is the
   * same one each time, with all its patches taken back.
   */
  public Tile finer(int timesX, int timesY) {
    Box scaled = frame.scaled(timesX, timesY);
    Tile tile = finer.computeIfAbsent(2 * timesX + timesY, key -> new Tile(scaled, job));
    tile.moveTo(scaled.x, scaled.y);
    return tile;
  }

  /** A patch that is the caller's until it is given back. */
  public Patch take() {
    job.checkCancelled();
    if (free.isEmpty()) {
      buffers.add(new float[height][width]);
      free.push(buffers.get(buffers.size() - 1));
    }
    return new Patch(frame, free.pop());
  }

  /** The same, with zeros on a box. */
  public Patch zeros(Box box) {
    Patch patch = take();
    patch.fill(box, 0);
    return patch;
  }

  public void give(Patch... patches) {
    for (Patch patch : patches) {
      free.push(patch.rows());
    }
  }

  /** A row that is the caller's until the sweep ends. */
  public float[] row() {
    if (rowsInUse == rows.size()) {
      rows.add(new float[width]);
    }
    return rows.get(rowsInUse++);
  }

  /** Runs one sweep, and takes back the rows and rolling rows that it used. */
  public void sweep(Runnable work) {
    job.checkCancelled();
    int before = rowsInUse;
    work.run();
    rowsInUse = before;
  }

  /** Runs one sweep, whose rows of the box make a new patch. */
  public Patch collect(Box box, Supplier<ObjIntConsumer<float[]>> start) {
    Patch out = take();
    sweep(
        () -> {
          ObjIntConsumer<float[]> next = start.get();
          for (int y = box.y; y < box.bottom(); y++) {
            next.accept(out.row(y), y);
          }
        });
    return out;
  }

  /** A patch that keeps only the last {@code count} consecutive rows written to it. */
  public Patch ring(int count) {
    float[][] cycle = new float[height][];
    for (int i = 0; i < height; i++) {
      cycle[i] = i < count ? row() : cycle[i - count];
    }
    return new Patch(frame, cycle);
  }

  /** The index of plane column x in every row. */
  public int column(int x) {
    return x - frame.x;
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
}
