package shearlet.methods.edges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Perceptron;
import shearlet.parts.readout.Pyramid;
import shearlet.parts.readout.Readout;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Shear;

/** The readout's probability of an outline, in the selection's box of one image. */
final class OutlineProbability {
  /** About how many patches {@link #compute} takes. */
  static final int PATCHES = 3;

  /**
   * A scale of this many pixels or more is read from the level of half the resolution, and so on.
   */
  private static final double COARSE_SCALE = 3;

  /**
   * In a level's pixels: this near to a surround, what was filled in for it could give outlines.
   */
  private static final int RIM = 6;

  private final Box area;
  private final List<Plane> colours = new ArrayList<>();
  private final Plane logits;

  /** Empty unless the user asked for long atoms. */
  private final List<Shear> shears;

  /** How far outside a box {@link #compute} needs the tile. */
  final int reach;

  /** In the image's pixels: that of the atoms, or of the grid that is read if that is coarser. */
  final double scale;

  /**
   * Reads the picture, and also the view, if that is less: inside a field stop, pale cells would
   * pass for the nucleoli of one huge nucleus.
   */
  OutlineProbability(
      PreparedImage prepared, PreparedImage view, Detector detector, Contrast contrast, Job all) {
    area = prepared.region.box;
    boolean framed = !view.equals(prepared);
    Job job = all.part(framed ? 0.5 : 1);
    double scale = detector.settings.size;
    int level =
        Double.isNaN(scale)
            ? contrast.grid.halvings
            : Math.max(0, 1 + Math.getExponent(scale / COARSE_SCALE));
    this.scale =
        Double.isNaN(scale)
            ? Math.max(detector.size, Math.scalb(EdgeEstimate.FINEST, level))
            : scale;
    Box bounds = Box.ofSize(area.width, area.height);
    colours.addAll(read(prepared, contrast, level, job));
    if (framed) {
      read(view, contrast, level, job)
          .forEach(plane -> colours.add(within(view.region, plane, level)));
    }
    Box grid = colours.isEmpty() ? bounds : colours.get(0).bounds();
    logits = Dyadic.refined(Plane.of(grid, this::merge), level, bounds, job);
    Atoms atoms = EdgeResponse.atoms(detector.size, detector.elongation);
    boolean lengthened = detector.elongation > EdgeEstimate.ELONGATION;
    shears = lengthened ? atoms.shears : Collections.emptyList();
    reach = lengthened ? atoms.alongReach : 0;
  }

  /** The logits of each colour that varies. */
  private static List<Plane> read(PreparedImage prepared, Contrast contrast, int level, Job job) {
    PreparedImage given = prepared.selected(job);
    boolean coloured = Colours.differ(given);
    PreparedImage selected = coloured ? Colours.evened(given, job) : given;
    int halvings = Math.min(level, contrast.grid.halvings);
    Hints hints = new Hints(Double.NaN, false, coloured);
    List<Plane> planes = new ArrayList<>();
    for (int colour = 0; colour < contrast.noise.size(); colour++) {
      if (selected.channels.get(colour).varies()) {
        Pyramid pyramid = new Pyramid(selected, colour, 1, contrast, halvings);
        planes.add(
            Readout.ofEdges()
                .readDownTo(pyramid, level - halvings, hints, job.part(1.0 / contrast.noise.size()))
                .plane(Readout.Answer.OUTLINE.index()));
      }
    }
    return planes;
  }

  /** A view is convex, so it holds a square if it holds the corners. */
  private Plane within(Region view, Plane logits, int level) {
    return logits.edited(
        (box, into) ->
            box.forEach(
                (x, y) -> {
                  for (int corner = 0; corner < 4; corner++) {
                    int column = x + (corner % 2 == 0 ? -RIM : RIM);
                    int row = y + (corner < 2 ? -RIM : RIM);
                    if (!view.contains(area.x + (column << level), area.y + (row << level))) {
                      into.set(x, y, Readout.SKIPPED_BELOW);
                    }
                  }
                }));
  }

  /** Any box, in the image's coordinates; beyond the selection's box it is mirrored. */
  Patch compute(Tile tile, Box box) {
    Patch read = tile.take();
    Box near = box.grow(reach);
    Mirror.read(logits, near.shift(-area.x, -area.y), read.shift(-area.x, -area.y));
    for (int y = near.y; y < near.bottom(); y++) {
      toProbabilities(read.row(y), tile.column(near.x), tile.column(near.right()));
    }
    return shears.isEmpty() ? read : largestMean(tile, read, box);
  }

  /** The largest mean along any shear, which carries a straight outline over its gaps. */
  private Patch largestMean(Tile tile, Patch probabilities, Box box) {
    Patch largest = tile.zeros(box);
    float[] mean = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      for (Shear shear : shears) {
        shear.along.applyRow(tile, probabilities, box, y, mean);
        Rows.max(largest.row(y), mean, tile.column(box.x), tile.column(box.right()));
      }
    }
    return largest;
  }

  /** At each pixel the colour counts in which an outline is likeliest. */
  private void merge(Box box, Patch into) {
    if (colours.isEmpty()) {
      into.fill(box, Readout.SKIPPED_BELOW);
      return;
    }
    colours.get(0).read(box, into);
    for (Plane colour : colours.subList(1, colours.size())) {
      Patch own = new Patch(new Box(into.bounds().x, box.y, into.bounds().width, box.height));
      colour.read(box, own);
      into.max(own, box);
    }
  }

  private static void toProbabilities(float[] logits, int from, int to) {
    for (int i = from; i < to; i++) {
      logits[i] = logits[i] > Readout.SKIPPED_BELOW ? Perceptron.probability(logits[i]) : 0;
    }
  }
}
