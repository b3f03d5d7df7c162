package shearlet.parts.curves;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** What a response found on a tile, in the image's normalised values. */
public interface ResponseMap {
  /**
   * The height of the step or line; curves run along its crests. It is known a little beyond the
   * box.
   */
  Patch strength();

  /** The strength as users should see it. */
  default Patch shown(Tile tile, Box box) {
    return strength();
  }

  /**
   * The strength that the image has at each pixel itself, without what long atoms add from further
   * along.
   */
  default Patch support() {
    return strength();
  }

  /** What is compared with the floor; a map whose thresholds vary gives its excess over them. */
  default Patch candidates() {
    return strength();
  }

  /** No pixel of a lower strength can be part of a curve. */
  float floor();

  /** Writes a vector at twice the tangent's angle. */
  void direction(int x, int y, float[] doubled);

  /** Measures a crest, whose unit normal is given in columns and rows. */
  void read(int x, int y, float[] normal, CrestReading into);
}
