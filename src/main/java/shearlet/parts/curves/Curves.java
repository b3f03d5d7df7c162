package shearlet.parts.curves;

import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.estimation.Estimation;

/** The entry point of edges, or that of ridges. */
public interface Curves {
  /** Takes from one picture's finder the results that the caller wants. */
  interface Step<R> {
    R run(int picture, CurveFinder finder, Job job);
  }

  <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      Step<R> step,
      Job job);
}
