package shearlet.methods.edges.steps;

import java.util.Collections;
import java.util.function.Consumer;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.ResponseTile;
import shearlet.parts.curves.Scan;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.LinkRules;

/** The strength and direction of the steps in an image's selection, and what each must reach. */
public final class StepMap implements Scan {
  /** In blocks: how long a step must be that is only dominant. Shorter ones are mostly dust. */
  private static final double LONG = 6;

  /** That of the finest atoms, in pixels. */
  private static final double FINEST_EXTENT = 1.84;

  public final UsualStep usual;

  private final PreparedImage prepared;
  private final Box area;
  private final Thresholds given;
  private final StepThresholds thresholds;

  /** Of the selection's box, {@link Packed}, in multiples of the unit. */
  private final Patch map;

  private final float unit;
  private final CoarseMap extent;

  public StepMap(PreparedImage prepared, StepEstimate estimate, Job job) {
    this.prepared = prepared;
    area = prepared.region.box;
    given = estimate.given;
    Survey survey = new Survey(prepared.selected(job.part(0)), estimate, job);
    map = survey.map;
    unit = survey.unit;
    extent = survey.chosen(AtomSize::extent);
    thresholds = new StepThresholds(survey, estimate);
    usual = new UsualStep(survey, thresholds, given);
  }

  @Override
  public void run(Job job, Consumer<ResponseTile> visitor) {
    new Tiling(area, ResponseTile.CREST_MARGIN, 3, job)
        .run(
            (tile, box) ->
                visitor.accept(
                    new ResponseTile(
                        prepared, tile, box, Collections.singletonList(new Tiled(tile, box)))));
  }

  /** The map on one tile, in the normalised values of the whole image. */
  private final class Tiled implements ResponseMap {
    private final Patch strength;
    private final Tile tile;
    private final Box box;
    private final float gain = unit / prepared.unit;

    Tiled(Tile tile, Box box) {
      this.tile = tile;
      this.box = box;
      Box near = box.grow(ResponseTile.CREST_MARGIN);
      strength = tile.take();
      Mirror.read(map, near.shift(-area.x, -area.y), strength.shift(-area.x, -area.y));
      strength.scale(near, gain);
    }

    @Override
    public Patch strength() {
      return strength;
    }

    @Override
    public float floor() {
      return given.areGiven() ? given.low / prepared.unit : 0;
    }

    @Override
    public Patch candidates() {
      if (given.areGiven()) {
        return strength;
      }
      Patch excess = tile.take();
      thresholds.low.read(0, box.shift(-area.x, -area.y), excess.shift(-area.x, -area.y));
      int from = tile.column(box.x);
      for (int y = box.y; y < box.bottom(); y++) {
        Rows.mix(excess.row(y), 1, strength.row(y), -gain, excess.row(y), from, from + box.width);
      }
      return excess;
    }

    @Override
    public void direction(int x, int y, float[] doubled) {
      Packed.doubled(map.get(x - area.x, y - area.y), doubled);
    }

    @Override
    public void read(int x, int y, float[] normal, CrestReading into) {
      into.strength = strength.get(x, y);
      into.scale = extent.at(x - area.x, y - area.y);
      into.score = score(x - area.x, y - area.y, into.scale);
    }
  }

  private float score(int x, int y, float scale) {
    float strength = map.get(x, y);
    if (given.areGiven()) {
      return given.score(strength, unit);
    }
    // Scores are summed by the atom's extent, as suits noise; salience counts by the pixel.
    double salience = 1 + (strength / thresholds.salient.at(x, y) - 1) * scale / FINEST_EXTENT;
    double length = LONG * given.factor * (1 << extent.level);
    return (float)
        Math.max(
            Math.min(strength / thresholds.significant.at(x, y), salience),
            Math.min(
                strength / thresholds.dominant.at(x, y), LinkRules.scoreToCount(length / scale)));
  }
}
