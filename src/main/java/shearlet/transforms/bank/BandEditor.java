package shearlet.transforms.bank;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;

/** Changes coefficients between analysis and synthesis. */
public interface BandEditor {
  /** How far outside its box {@link #edit} reads. */
  default int reach() {
    return 0;
  }

  /** Changes the band of the first image in place; the others' bands are there to guide it. */
  void edit(int band, Patch[] coefficients, Box box);
}
