package shearlet.kernel;

/**
 * Stencils applied in turn, fused over a rolling window so that intermediate rows stay in cache.
 */
public final class Cascade {
  private final Stencil[] stages;
  private final int[] laterX;
  private final int[] laterY;

  public Cascade(Stencil... stages) {
    this.stages = stages.clone();
    laterX = new int[stages.length + 1];
    laterY = new int[stages.length + 1];
    for (int i = stages.length - 1; i >= 0; i--) {
      laterX[i] = laterX[i + 1] + stages[i].reachX();
      laterY[i] = laterY[i + 1] + stages[i].reachY();
    }
  }

  /** The tensor product of a horizontal stencil with itself. */
  public static Cascade separable(Stencil horizontal) {
    return new Cascade(horizontal.transposed(), horizontal);
  }

  /**
   * Smoothing by [1 2 1] / 4 at each spacing, along both axes; a spacing s adds variance s^2 / 2.
   */
  public static Cascade binomial(int... spacings) {
    Stencil[] stages = new Stencil[2 * spacings.length];
    for (int i = 0; i < spacings.length; i++) {
      stages[2 * i] = Stencil.even(0.5).with(0, spacings[i], 0.25);
      stages[2 * i + 1] = stages[2 * i].transposed();
    }
    return new Cascade(stages);
  }

  /** How far outside a box the cascade reads. */
  public int reach() {
    return Math.max(laterX[0], laterY[0]);
  }

  /** Filters a box into a new patch of the tile. */
  public Patch apply(Tile tile, Patch source, Box box) {
    int last = stages.length;
    Patch[] results = new Patch[last + 1];
    Box[] needed = new Box[last + 1];
    results[0] = source;
    for (int i = 1; i <= last; i++) {
      results[i] = i == last ? tile.take() : tile.takeWindow(2 * (laterY[i] - laterY[i + 1]) + 1);
      needed[i] = box.grow(laterX[i], laterY[i]);
    }
    for (int y = box.y - 2 * laterY[1]; y < box.bottom(); y++) {
      for (int i = 1; i <= last; i++) {
        int row = y + laterY[i];
        if (row >= needed[i].y) {
          stages[i - 1].applyRow(tile, results[i - 1], needed[i], row, results[i].row(row));
        }
      }
    }
    for (int i = 1; i < last; i++) {
      tile.give(results[i]);
    }
    return results[last];
  }
}
