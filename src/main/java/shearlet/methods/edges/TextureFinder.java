package shearlet.methods.edges;

import java.util.Collections;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.edges.texture.TextureMap;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.Scan;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Linker;
import shearlet.parts.linking.Skeleton;
import shearlet.parts.linking.Support;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.NoiseModel;
import shearlet.settings.CurveSettings;

/** The curves of a texture are the outermost pixels of its region. */
final class TextureFinder extends CurveFinder {
  private static final float BORDER = TextureMap.BORDER;

  private final TextureMap texture;
  private final int leastLength;

  TextureFinder(
      PreparedImage prepared, TextureMap texture, CurveSettings settings, PixelShape shape) {
    super(
        prepared,
        borders(prepared, texture),
        prepared.unit * EdgeEstimate.FINEST / texture.neighbourhood,
        shape);
    this.texture = texture;
    leastLength = settings.minLength;
  }

  /** The steps in the textured share, which give the border's direction around it. */
  private static Scan borders(PreparedImage prepared, TextureMap texture) {
    return (job, visitor) ->
        Scan.of(
                prepared.derived(channel -> texture.share, job),
                EdgeResponse.probe(EdgeEstimate.FINEST),
                Collections.nCopies(
                    prepared.channels.size(), NoiseModel.constant(0, Correlation.NONE)),
                false)
            .run(job, visitor);
  }

  /** The amplitude of the fine detail, which is what the thresholds apply to. */
  @Override
  public void strength(Sink sink, Job job) {
    Tiling.copy(texture.amplitude, prepared.region.box, prepared.masking(sink, Float.NaN), job);
  }

  @Override
  protected BitPlane enclose(Job job) {
    BitPlane region = new BitPlane(prepared.bounds());
    List<Box> strips = Tiling.strips(prepared.region.box, 0, job);
    job.forEach(strips.size(), i -> region.setAbove(texture.share.read(strips.get(i)), BORDER));
    return region;
  }

  @Override
  protected boolean knowsInside() {
    return true;
  }

  @Override
  protected Skeleton link(Job job) {
    Skeleton skeleton = new Skeleton(prepared.bounds());
    new Tiling(prepared.region.box, 1, 2, job).run((tile, box) -> addBorder(tile, box, skeleton));
    Support noGaps = new Support(prepared.bounds(), 1);
    new Linker(skeleton, noGaps, LinkRules.forEdges(false, leastLength), job.part(0)).link();
    return skeleton;
  }

  private void addBorder(Tile tile, Box box, Skeleton skeleton) {
    Patch share = tile.load(texture.share, box.grow(1));
    Patch amplitude = tile.load(texture.amplitude, box);
    Region.Shape usable = prepared.usable(box);
    int shift = share.column(0);
    float[] least = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      float[] row = share.row(y);
      System.arraycopy(share.row(y - 1), box.x + shift, least, box.x + shift, box.width);
      Rows.min(least, share.row(y + 1), box.x + shift, box.right() + shift);
      for (int x = box.x, i = x + shift; x < box.right(); x++, i++) {
        if (row[i] > BORDER
            && (least[i] <= BORDER || row[i - 1] <= BORDER || row[i + 1] <= BORDER)
            && usable.contains(x, y)) {
          skeleton.add(crest(share, x, y, amplitude.get(x, y)));
        }
      }
    }
  }

  private static Crest crest(Patch share, int x, int y, float strength) {
    float dx = (share.get(x + 1, y) - share.get(x - 1, y)) / 2;
    float dy = (share.get(x, y + 1) - share.get(x, y - 1)) / 2;
    float angle = PixelShape.halfAngle(dy * dy - dx * dx, 2 * dx * dy);
    double distance = Math.min(1, (share.get(x, y) - BORDER) / PixelShape.SQUARE.length(dx, dy));
    // A crest's normal points down, or for an upright curve to the side of its angle's sign.
    float rise = Math.abs(dy) > Math.abs(dx) ? dy : angle * dx;
    float offset = (float) Math.copySign(distance, -rise);
    return new Crest(x, y, strength, 1, (float) EdgeEstimate.FINEST, angle, offset);
  }
}
