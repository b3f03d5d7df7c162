package shearlet.methods.edges;

import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.kernel.tiles.StackTile;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Preparation;

/** The entry point of edges in 3-D. */
public final class Surfaces {
  private static final int TILE_SIDE = 1024;

  /** Beyond the atoms' own reach: how far a surface is followed into the next tile. */
  private static final int TILE_HALO = 32;

  private Surfaces() {}

  /** Refuses the settings that only curves have. */
  public static CurveSettings checked(CurveSettings settings) {
    if (settings.kind != CurveSettings.Kind.EDGES
        || !Double.isNaN(settings.elongation())
        || settings.minLength() != CurveSettings.DEFAULT_MIN_LENGTH) {
      throw new IllegalArgumentException(
          "Edges across Z uses round atoms, and has no tree, elongation or shortest piece. Leave those at their defaults.");
    }
    return settings;
  }

  /** Writes the strength, or 255 on surfaces one voxel thin. The colours of RGB are summed. */
  public static void find(
      Series pictures,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      boolean asMask,
      IntFunction<Sink> sinks,
      Job all) {
    Series series = pictures.grey();
    Preparation.mapStacks(
        series,
        Across.Z,
        estimation,
        (sample, job) -> EdgeEstimate.of(sample, sample.crops(job), checked(settings), job),
        (planes, sample, detector, job) -> {
          List<StackTile> stackTiles =
              StackTile.cover(
                  series.selection.box(),
                  TILE_SIDE,
                  TILE_HALO + (int) (4 * detector.size),
                  series.bounds);
          long[] flawed = new long[planes.length];
          for (StackTile stackTile : stackTiles) {
            Series part = series.part(stackTile.box);
            new SurfaceSweep(
                    detector,
                    shape,
                    planes.length,
                    z -> Preparation.prepare(part, planes[z], estimation, job.part(0)),
                    job.part(0))
                .run(
                    asMask,
                    (prepared, z) -> {
                      flawed[z] += prepared.flawed();
                      return prepared.masking(
                          stackTile.into(sinks.apply(planes[z])), asMask ? 0 : Float.NaN);
                    },
                    job.part(1.0 / stackTiles.size()));
          }
          for (int z = 0; z < planes.length; z++) {
            sample.report(estimation, planes[z], flawed[z]);
            detector.report(estimation.listener, planes[z]);
          }
          return planes;
        },
        all);
  }
}
