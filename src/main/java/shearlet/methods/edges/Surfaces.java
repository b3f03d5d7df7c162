package shearlet.methods.edges;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.StackTile;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.UsualStep;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.EstimationSample;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Kind;

/** Finds edges in 3-D. */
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
    steps = settings.kind == Kind.STEPS ? StepEstimate.of(sample, settings, true, job) : null;
  }

  /** Writes the strength of a grey image, or 255 on surfaces one voxel thin. */
  public static void find(
      Preparation source, CurveSettings settings, boolean asMask, Hyperstack result) {
    Hyperstack image = source.image;
    source.mapStacks(
        Across.Z,
        (sample, job) -> new Surfaces(sample, settings, job),
        (planes, sample, estimate, job) -> {
          List<StackTile> stackTiles =
              StackTile.cover(
                  image.selection().box,
                  TILE_SIDE,
                  (estimate.steps == null ? TILE_HALO : HALO_OF_STEPS)
                      + (int) (4 * estimate.detector.size),
                  image.bounds());
          long[] flawed = new long[planes.length];
          UsualStep[] usual = new UsualStep[planes.length];
          for (StackTile stackTile : stackTiles) {
            Preparation part = source.part(stackTile.box);
            new SurfaceSweep(
                    estimate.detector,
                    estimate.steps,
                    image.shape(),
                    planes.length,
                    z -> part.prepare(planes[z], job.part(0)),
                    job.part(0))
                .run(
                    asMask,
                    (prepared, z) -> {
                      flawed[z] += prepared.flawed;
                      return prepared.masking(
                          stackTile.into(result.sink(planes[z])), asMask ? 0 : Float.NaN);
                    },
                    (step, z) ->
                        usual[z] =
                            usual[z] == null || step.strength > usual[z].strength ? step : usual[z],
                    job.part(1.0 / stackTiles.size()));
          }
          for (int z = 0; z < planes.length; z++) {
            sample.report(planes[z], flawed[z]);
            if (usual[z] == null) {
              estimate.detector.report(source.estimation.listener, planes[z]);
            } else {
              usual[z].report(source.estimation.listener, planes[z]);
            }
          }
          return planes;
        });
  }
}
