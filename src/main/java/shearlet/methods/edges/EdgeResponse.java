package shearlet.methods.edges;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.LocalNoise;
import shearlet.parts.curves.Response;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.StrongestAtom;
import shearlet.parts.curves.Thresholds;
import shearlet.transforms.atoms.Atoms;

/** The largest first-order coefficient; a sharp step gives its height. */
final class EdgeResponse implements Response {
  /** Longer atoms tell directions apart more sharply, and so need more of them. */
  private static final double LONG = 1.3;

  private final Atoms atoms;
  private final Thresholds thresholds;

  /** Only thresholds that are given let its crests be read. */
  EdgeResponse(double width, double elongation, Thresholds thresholds) {
    atoms = atoms(width, elongation);
    this.thresholds = thresholds;
  }

  static Atoms atoms(double width, double elongation) {
    return new Atoms(
        1, width, width * elongation, elongation < LONG ? 8 : elongation < 2 * LONG ? 16 : 32);
  }

  static EdgeResponse probe(double width) {
    return new EdgeResponse(width, 1, Thresholds.NONE);
  }

  @Override
  public int reach() {
    return atoms.reach();
  }

  @Override
  public int patches() {
    return 7;
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box, LocalNoise noise) {
    Atoms.Sweep sweep = atoms.sweep(tile, image, box);
    int from = tile.column(box.x);
    StrongestAtom strongest =
        StrongestAtom.strongest(
            tile,
            box,
            atoms.shears,
            (k, y, out) -> {
              sweep.row(k, y, out);
              Rows.abs(out, from, from + box.width);
            });
    sweep.finish();
    float gain = noise.gain(atoms);
    return new ResponseMap() {

      @Override
      public Patch strength() {
        return strongest.strength;
      }

      @Override
      public float floor() {
        // A probe needs no crests that the noise explains, which are most.
        return thresholds.equals(Thresholds.NONE)
            ? 2 * gain * noise.least()
            : thresholds.low / noise.unit;
      }

      @Override
      public void direction(int x, int y, float[] doubled) {
        strongest.direction(x, y, doubled);
      }

      @Override
      public void read(int x, int y, float[] normal, CrestReading into) {
        into.strength = strongest.strength.get(x, y);
        into.scale = (float) atoms.width;
        into.noise = gain * noise.at(brightness(image, x, y));
        into.score = thresholds.score(into.strength, noise.unit);
      }
    };
  }

  private float brightness(Patch image, int x, int y) {
    int step = (int) Math.ceil(atoms.width / 1.5);
    float sum = 0;
    for (int k = 0; k < 25; k++) {
      sum += image.get(x + step * (k % 5 - 2), y + step * (k / 5 - 2));
    }
    return sum / 25;
  }
}
