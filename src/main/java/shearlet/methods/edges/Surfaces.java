package shearlet.methods.edges;

import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.Across;
import shearlet.kernel.Column;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scenes;

/** The entry point of edges in 3-D. */
public final class Surfaces {
  private static final int COLUMN_SIDE = 1024;

  /** Beyond the atoms' own reach: how far a surface is followed into the next column. */
  private static final int COLUMN_HALO = 32;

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
      Estimation how,
      PixelShape shape,
      boolean asMask,
      IntFunction<Sink> sinks,
      Job all) {
    Series series = pictures.grey();
    Scenes.mapStacks(
        series,
        Across.Z,
        how,
        (survey, job) -> EdgeEstimate.of(survey, survey.crops(job), checked(settings), job),
        (planes, survey, detector, job) -> {
          List<Column> columns =
              Column.cover(
                  series.selection.box(),
                  COLUMN_SIDE,
                  COLUMN_HALO + (int) (4 * detector.size),
                  series.bounds);
          long[] flawed = new long[planes.length];
          for (Column column : columns) {
            Series part = series.part(column.box);
            new SurfaceSweep(
                    detector,
                    shape,
                    planes.length,
                    z -> Scenes.scene(part, planes[z], how, job.part(0)),
                    job.part(0))
                .run(
                    asMask,
                    (scene, z) -> {
                      flawed[z] += scene.flawed();
                      return scene.masking(
                          column.into(sinks.apply(planes[z])), asMask ? 0 : Float.NaN);
                    },
                    job.part(1.0 / columns.size()));
          }
          for (int z = 0; z < planes.length; z++) {
            survey.report(how, planes[z], flawed[z]);
            detector.report(how.listener, planes[z]);
          }
          return planes;
        },
        all);
  }
}
