package shearlet.methods.curves;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.scene.Estimation;

/** The entry point of edges, or that of ridges. */
public interface Curves {
  /** Takes from one picture's finder the results that the caller wants. */
  interface Step<R> {
    R run(int picture, CurveFinder finder, Job job);
  }

  <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation how,
      PixelShape shape,
      Step<R> step,
      Job job);
}
