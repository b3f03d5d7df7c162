package shearlet.parts.curves;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** Turns one colour of an image into the strength and direction of one kind of curve. */
public interface Response {
  /** How far outside a box {@link #compute} reads. */
  int reach();

  /** About how many patches one map holds. */
  int patches();

  /** The image is normalised, and its noise has those variances. */
  ResponseMap compute(Tile tile, Patch image, Box box, LocalNoise noise);
}
