package shearlet.methods.edges;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.kernel.tiles.StackTile;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.UsualStep;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.CurveSettings.Kind;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Preparation;

/** The entry point of edges in 3-D. */
public final class Surfaces {
  private static final int TILE_SIDE = 1024;

  /** Beyond the atoms' own reach: how far a surface is followed into the next tile. */
  private static final int TILE_HALO = 32;

  /** The same for the long atoms of steps, and the neighbourhoods that choose them. */
  private static final int HALO_OF_STEPS = 96;

  private final Detector detector;
  private final @Nullable StepEstimate steps;

  private Surfaces(EstimationSample sample, CurveSettings settings, Job job) {
    detector = EdgeEstimate.of(sample, sample.crops(job), settings, job);
    steps = settings.kind == Kind.STEPS ? StepEstimate.shared(sample, settings, job) : null;
  }

  /** Refuses the settings that only curves have. */
  public static CurveSettings checked(CurveSettings settings) {
    if (settings.kind == Kind.TEXTURE) {
      throw new IllegalArgumentException(
          "Texture is found in each plane by itself. Find steps or outlines, or do not work across Z.");
    }
    if (settings.kind == Kind.TREE_EDGES
        || (settings.kind == Kind.OUTLINES && !Double.isNaN(settings.elongation()))
        || settings.minLength() != CurveSettings.DEFAULT_MIN_LENGTH) {
      throw new IllegalArgumentException(
          "Edges across Z has no tree or shortest piece, and only steps have an elongation. Leave those at their defaults.");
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
        (sample, job) -> new Surfaces(sample, checked(settings), job),
        (planes, sample, estimate, job) -> {
          List<StackTile> stackTiles =
              StackTile.cover(
                  series.selection.box(),
                  TILE_SIDE,
                  (estimate.steps == null ? TILE_HALO : HALO_OF_STEPS)
                      + (int) (4 * estimate.detector.size),
                  series.bounds);
          long[] flawed = new long[planes.length];
          UsualStep[] usual = new UsualStep[planes.length];
          for (StackTile stackTile : stackTiles) {
            Series part = series.part(stackTile.box);
            new SurfaceSweep(
                    estimate.detector,
                    estimate.steps,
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
                    (step, z) ->
                        usual[z] =
                            usual[z] == null || step.strength > usual[z].strength ? step : usual[z],
                    job.part(1.0 / stackTiles.size()));
          }
          for (int z = 0; z < planes.length; z++) {
            sample.report(estimation, planes[z], flawed[z]);
            if (usual[z] == null) {
              estimate.detector.report(estimation.listener, planes[z]);
            } else {
              usual[z].report(estimation.listener, planes[z]);
            }
          }
          return planes;
        },
        all);
  }
}
