package shearlet.running;

import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Sink;

/** Where a host keeps the pixels of results: in memory, or in files. */
@FunctionalInterface
public interface Storage {
  /** The role of a command's main image or table. */
  String MAIN = "";

  /**
   * Makes room for a result that starts as zeros, or refuses it; gives each plane's sink. A {@link
   * Layout#isPacked packed} result has a sink for each colour.
   */
  IntFunction<Sink> allocate(String role, Layout layout);
}
