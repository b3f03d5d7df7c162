package shearlet.image;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.LogHistogram;

/** How far details reach to either side of 0, from values that come in any order. */
public final class Amplitude implements Sink {
  private final LogHistogram sizes = new LogHistogram();

  /** Not for several threads. Zeros do not count: they are erased, padding or a tree's samples. */
  public void add(double value) {
    if (value != 0 && Double.isFinite(value)) {
      sizes.add((float) value);
    }
  }

  @Override
  public void write(Box box, Patch from) {
    Amplitude part = new Amplitude();
    box.forEach((x, y) -> part.add(from.get(x, y)));
    sizes.addAll(part.sizes);
  }

  /** The display range, which has 0 in its middle even if the details are blank. */
  public double[] range() {
    double found = sizes.quantile(1 - DisplayRanges.SATURATED, size -> 1);
    double amplitude = found > 0 ? found : 1;
    return new double[] {-amplitude, amplitude};
  }
}
