package shearlet.transforms.bank;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** The bank's splits by scale alone. Each detail is the sum of the bands of its scale. */
public final class Scales {
  /** Each further split reads twice as far. */
  private static final int FINEST_REACH = new ScaleSplit(0).reach();

  private Scales() {}

  /** How far outside a box {@link #split} reads. */
  public static int reach(int count) {
    return FINEST_REACH * ((1 << count) - 1);
  }

  /** The details on a box from the finest, which takes the image's place, and then the low-pass. */
  public static List<Patch> split(Tile tile, Patch image, Box box, int count) {
    List<Patch> parts = new ArrayList<>();
    parts.add(image);
    for (int scale = 0; scale < count; scale++) {
      Box needed = box.grow(reach(count) - reach(scale + 1));
      parts.add(new ScaleSplit(scale).split(tile, parts.get(scale), needed));
    }
    return parts;
  }

  /** The sum of all details on a box, in a new patch of the tile. The image stays as it is. */
  public static Patch detail(Tile tile, Patch image, Box box, int count) {
    Patch copy = tile.take();
    image.read(box.grow(reach(count)), copy);
    List<Patch> parts = split(tile, copy, box, count);
    parts.subList(1, count).forEach(coarser -> copy.add(1, coarser, box));
    parts.subList(1, count + 1).forEach(tile::give);
    return copy;
  }
}
