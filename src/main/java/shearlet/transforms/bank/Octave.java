package shearlet.transforms.bank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/**
 * One scale of the bank with any number of directions, for editing bands without keeping them. Past
 * the first two scales the low-pass is smooth enough to halve, and each further scale is the second
 * one again on a grid of half the size.
 */
public final class Octave {
  private final int scale;
  private final int directions;
  private final Split lowPass;
  private final Wedge tree;
  private final List<PowerResponse> bands = new ArrayList<>();

  /** Scale 0 is the finest; the directions are a power of two. */
  public Octave(int scale, int directions) {
    this.scale = scale;
    int onItsGrid = Math.min(scale, 1);
    lowPass = new ScaleSplit(onItsGrid);
    tree = Wedge.root(0, directions, onItsGrid);
    this.directions = directions;
  }

  /** The gain of each band for the image at its full size, computed when it is first needed. */
  public synchronized List<PowerResponse> bands() {
    int spacing = 1 << Math.max(0, scale - 1);
    while (bands.size() < directions) {
      int band = bands.size();
      bands.add(
          new PowerResponse(
              (wx, wy) -> detailGain(wx, wy) * tree.gain(band, spacing * wx, spacing * wy),
              Math.PI / spacing));
    }
    return Collections.unmodifiableList(bands);
  }

  /** How far outside a box {@link #split} reads. */
  public int splitReach() {
    return lowPass.reach();
  }

  /** How far outside a box {@link #filter} reads, but for the editor's own reach. */
  public int filterReach() {
    return tree.reach;
  }

  /** Returns the low-pass of an image on the box, and leaves its detail in its place. */
  public Patch split(Tile tile, Patch image, Box box) {
    return lowPass.split(tile, image, box);
  }

  /** Returns the first detail on the box after its bands were edited. The details are used up. */
  public Patch filter(Tile tile, Patch[] details, Box box, BandEditor editor) {
    return tree.filter(tile, details, box, editor);
  }

  private double detailGain(double wx, double wy) {
    double gain = 1;
    for (int finer = 0; finer <= scale; finer++) {
      double passed =
          Split.halfBand(StrictMath.cos((1 << finer) * wx))
              * Split.halfBand(StrictMath.cos((1 << finer) * wy));
      gain *= finer < scale ? passed : 1 - passed;
    }
    return gain;
  }
}
