package shearlet.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shearlet.image.Axes;
import shearlet.image.Stack;

/** An image file that is open; the planes of its series can be read until it is closed. */
public final class Source implements Closeable {
  private final List<Image> series;
  private final Closeable resource;
  private List<Path> parts = Collections.emptyList();
  private String note = "";
  private TiffSeries.Parsing<Optional<ImageRois>> rois = Optional::empty;

  /** One image of a file, which is checked when it is opened. */
  public interface Image {
    Stack open() throws IOException;
  }

  public Source(List<Image> series, Closeable resource) {
    this.series = new ArrayList<>(series);
    this.resource = resource;
  }

  /**
   * Whether an image is a lower level of the pyramid of another: the same, but at most about half
   * as wide.
   */
  public static boolean isLevelOf(Axes small, Axes large) {
    double factor = (double) large.width / small.width;
    return small.planes() == large.planes()
        && factor > 1.9
        && Math.abs(large.height / factor - small.height) <= 1 + (double) large.height / large.width
        && Math.abs(factor - Math.rint(factor)) * small.width <= factor;
  }

  public int seriesCount() {
    return series.size();
  }

  /** Counted from 0. */
  public Stack stack(int index) throws IOException {
    if (index >= series.size()) {
      throw new IOException(
          "The file holds " + series.size() + " series, so it has no series " + (index + 1) + ".");
    }
    return series.get(index).open();
  }

  /** The file's only image. */
  public Stack stack() throws IOException {
    if (series.size() > 1) {
      throw new IOException(
          "The file holds "
              + series.size()
              + " series. Give the option series a number from 1, or all.");
    }
    return stack(0);
  }

  /** The files that a set is spread over; empty for a file that stands alone. */
  public List<Path> parts() {
    return parts;
  }

  /** A sentence about pixel data that is not read; mostly empty. */
  public String note() {
    return note;
  }

  /** The overlay and the selection that the file holds. They are decoded only when asked for. */
  public Optional<ImageRois> rois() throws IOException {
    return rois.run();
  }

  Source holding(TiffSeries.Parsing<Optional<ImageRois>> decoding) {
    rois = decoding;
    return this;
  }

  Source spreadOver(List<Path> files) {
    parts = Collections.unmodifiableList(new ArrayList<>(files));
    return this;
  }

  public Source noting(String sentence) {
    note = sentence;
    return this;
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}
