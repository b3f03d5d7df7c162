package shearlet.methods.curves;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Tile;

/** Turns an image into the strength and direction of one kind of curve. */
interface Response {
  /** How far outside a box {@link #compute} reads. */
  int reach();

  /** The deviation that white noise of deviation 1 gives the strength. */
  double noiseGain();

  ResponseMap compute(Tile tile, Patch image, Box box);
}
