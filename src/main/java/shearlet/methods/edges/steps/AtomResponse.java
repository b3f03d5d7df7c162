package shearlet.methods.edges.steps;

import java.util.Arrays;
import java.util.Collections;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.filters.Pooling;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelAction;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.curves.StrongestAtom;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Shear;

/** The coefficients of one size of atom: the largest at each pixel, and those across it. */
final class AtomResponse {
  /** The median of the sizes of normal values, in deviations. */
  private static final double MEDIAN_SIZE = 0.675;

  /** Perpendicular coefficients are sampled twice a block, and pooled in squares of 2^3 a side. */
  private static final int POOLING = 3;

  /** In atom widths: nearer to the border, the mirror takes away the coefficient across it. */
  private static final double MIRROR_REACH = 1.5;

  final AtomSize size;

  /** The largest coefficient and its direction, {@link Packed}, on the size's level. */
  final Patch strongest;

  /** The largest and the mean strength in each block. */
  final CoarseMap peak;

  final CoarseMap mean;

  /** The median size of the coefficients at a right angle to the largest; NaN if none was seen. */
  private final CoarseMap medians;

  /** How often the atoms' level is halved for the samples. */
  private final int sampling;

  AtomResponse(Brightness image, AtomSize size, Job job) {
    this.size = size;
    Box bounds = image.level(size.level).bounds();
    int blockLevel = image.measured.level;
    sampling = blockLevel - 1 - size.level;
    strongest = new Patch(bounds);
    Patch samples = new Patch(Dyadic.half(bounds, sampling));
    new Tiling(bounds, size.atoms.reach(), 7, job)
        .run((tile, box) -> compute(image, tile, box, samples));
    Job rest = job.part(0);
    Pooling blocks = new Pooling(strongest, blockLevel - size.level);
    peak = new CoarseMap(blockLevel, blocks.maxima(rest));
    mean = new CoarseMap(blockLevel, blocks.means(rest));
    medians =
        new CoarseMap(size.level + sampling + POOLING, new Pooling(samples, POOLING).medians(rest));
  }

  /**
   * The deviation of the coefficients at a right angle to the largest, around each block. Takes the
   * value for where the image is too narrow to measure it.
   */
  CoarseMap perpendicular(double otherwise) {
    // The wide median is steady, and the narrow one follows a patch of stronger noise.
    return medians
        .median(2)
        .with(medians.median(1), (wide, narrow) -> narrow > wide ? narrow : wide)
        .map(median -> Double.isNaN(median) ? otherwise : median / MEDIAN_SIZE)
        .on(peak.level, peak.grid());
  }

  private void compute(Brightness image, Tile tile, Box box, Patch samples) {
    Atoms.Sweep sweep = sweep(image, tile, box);
    int from = tile.column(box.x);
    float[] across = tile.row();
    StrongestAtom found =
        StrongestAtom.strongest(
            tile,
            box,
            size.atoms.shears,
            (k, y, out) -> {
              sweep.row(k, y, out);
              Rows.abs(out, from, from + box.width);
            },
            (sizes, largest, y) -> {
              if (y % (1 << sampling) == 0) {
                Arrays.fill(across, 0);
                for (int k = 0; k < sizes.length; k++) {
                  float[] turned = sizes[(k + sizes.length / 2) % sizes.length];
                  takeWhereLargest(across, turned, sizes[k], largest, from, from + box.width);
                }
                sample(image, across, tile.column(0), new Box(box.x, y, box.width, 1), samples);
              }
            });
    store(found, box);
    if (size.isLong()) {
      forEachNearTheBorder(box, size.atoms.alongReach, this::makeUpForTheBorder);
    }
  }

  /** The coefficients of the image without its shading. */
  private Atoms.Sweep sweep(Brightness image, Tile tile, Box box) {
    Patch scratch = tile.load(image.level(size.level), box.grow(size.atoms.reach()));
    Atoms.Sweep sweep = size.atoms.sweep(tile, scratch, box);
    Box near = box.grow(size.atoms.alongReach);
    for (int axis = 0; axis < 2; axis++) {
      Patch slope = sweep.partial(axis);
      image.shading.get(axis).read(size.level, near, scratch);
      slope.add(-(1 << size.level), scratch, near);
      if (size.isLong()) {
        endAtTheBorder(slope, near);
      }
    }
    return sweep;
  }

  /**
   * Long atoms end at the border, since in the mirror a slanted step would turn away. They fade
   * over the distance between their taps, which would else leave one by one and show as a ripple.
   */
  private void endAtTheBorder(Patch slope, Box near) {
    Box bounds = strongest.bounds();
    double fading = Shear.TAP_SPACING * size.atoms.width;
    int reach = (int) Math.ceil(fading / 2);
    Box kept = near.intersect(bounds.grow(reach));
    near.without(kept).forEach(part -> slope.fill(part, 0));
    forEachNearTheBorder(
        kept,
        reach,
        (x, y) -> {
          double inX = 0.5 + (Math.min(x, bounds.width - 1 - x) + 0.5) / fading;
          double inY = 0.5 + (Math.min(y, bounds.height - 1 - y) + 0.5) / fading;
          double share = Math.max(0, Math.min(1, inX)) * Math.max(0, Math.min(1, inY));
          slope.set(x, y, (float) (share * slope.get(x, y)));
        });
  }

  private void forEachNearTheBorder(Box box, int reach, PixelAction action) {
    Box inner = strongest.bounds().grow(-reach).intersect(box);
    for (Box rim : inner.area() == 0 ? Collections.singletonList(box) : box.without(inner)) {
      rim.forEach(action);
    }
  }

  /** A steep penalty takes the place of a branch, so that the loop is vectorised. */
  private static void takeWhereLargest(
      float[] out, float[] values, float[] sizes, float[] largest, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.max(out[i], values[i] - 1e20f * (largest[i] - sizes[i]));
    }
  }

  private void sample(Brightness image, float[] across, int shift, Box row, Patch samples) {
    Box inner = strongest.bounds().grow(-(int) Math.ceil(MIRROR_REACH * size.atoms.width));
    Box sampled = Dyadic.half(row, sampling);
    float[] out = samples.row(sampled.y);
    for (int i = sampled.x; i < sampled.right(); i++) {
      int x = i << sampling;
      boolean measured =
          inner.contains(x, row.y) && image.isMeasured(x << size.level, row.y << size.level);
      out[i] = measured ? size.gain * across[x + shift] : Float.NaN;
    }
  }

  private void store(StrongestAtom found, Box box) {
    int from = found.strength.column(box.x);
    found.strength.scale(box, size.gain);
    for (int y = box.y; y < box.bottom(); y++) {
      float[] sizes = found.strength.row(y);
      Packed.pack(sizes, found.doubledX.row(y), found.doubledY.row(y), from, from + box.width);
    }
    strongest.write(box, found.strength);
  }

  /** Divides by the root of the atom's share inside the image, so that noise is as elsewhere. */
  private void makeUpForTheBorder(int x, int y) {
    Box bounds = strongest.bounds();
    float packed = strongest.get(x, y);
    float[] doubled = new float[2];
    Packed.doubled(packed, doubled);
    double cosine = doubled[0] / Math.sqrt(doubled[0] * doubled[0] + doubled[1] * doubled[1]);
    double toSide = (Math.min(x, bounds.width - 1 - x) + 0.5) / Math.sqrt((1 + cosine) / 2);
    double toTop = (Math.min(y, bounds.height - 1 - y) + 0.5) / Math.sqrt((1 - cosine) / 2);
    double lengths = Math.scalb(Math.min(toSide, toTop), size.level) / size.length();
    // Close to the normal distribution's tail.
    double outside = Math.max(0, 1 - lengths / 2.5);
    double inside = 1 - outside * outside / 2;
    strongest.set(x, y, Packed.of((float) (packed / Math.sqrt(inside)), Packed.direction(packed)));
  }
}
