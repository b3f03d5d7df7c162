package shearlet.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.io.rois.ImageRois;
import shearlet.kernel.lists.Lists;

/** An image file that is open; the planes of its series can be read until it is closed. */
public final class Source implements Closeable {
  private final List<Reader<Hyperstack>> series;
  private final Closeable resource;
  private final Set<Path> allParts = new HashSet<>();
  private List<Set<Path>> parts = Collections.emptyList();

  /** The series that lie in the opened file, or all if it only describes them. */
  private final List<Integer> own;

  private @Nullable Reader<Hyperstack> indices;

  /** A sentence about pixel data that is not read; mostly empty. */
  public String note = "";

  private Reader<Optional<ImageRois>> rois = Optional::empty;

  /** Reads a part of the file when it is asked for, and checks it then. */
  public interface Reader<T> {
    T read() throws IOException;
  }

  public Source(List<Reader<Hyperstack>> series, Closeable resource) {
    this.series = new ArrayList<>(series);
    this.resource = resource;
    own = Lists.generate(series.size(), i -> i);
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
  public Hyperstack stack(int index) throws IOException {
    if (index >= series.size()) {
      throw new IOException(
          "The file holds " + series.size() + " series, so it has no series " + (index + 1) + ".");
    }
    Hyperstack stack = series.get(index).read();
    String name = stack.layout.name();
    // The number tells series apart whose names are the same.
    return series.size() == 1
        ? stack
        : stack.withLayout(
            stack.layout.withTitle(
                stack.title() + " #" + (index + 1) + (name.isEmpty() ? "" : " " + name)));
  }

  /** The image of a file that holds one, be it part of a set with more. */
  public Hyperstack stack() throws IOException {
    if (own.size() > 1) {
      throw new IOException(
          "The file holds "
              + own.size()
              + " series. Give the option series a number from 1, or all.");
    }
    return stack(own.get(0));
  }

  /** Throws if the first image in the opened file is refused. */
  public void check() throws IOException {
    stack(own.get(0));
  }

  /** The files that hold a series of a set; empty for a file that stands alone. */
  public Set<Path> parts(int index) {
    return index < parts.size() ? parts.get(index) : Collections.emptySet();
  }

  /** Every file of the set. */
  public Set<Path> parts() {
    return Collections.unmodifiableSet(allParts);
  }

  /** The overlay and the selection that the file holds. They are decoded only when asked for. */
  public Optional<ImageRois> rois() throws IOException {
    return rois.read();
  }

  public Source holding(Reader<Optional<ImageRois>> decoding) {
    rois = decoding;
    return this;
  }

  /** Takes the files of each series, and the one that was opened. */
  public Source spreadOver(List<Set<Path>> files, Path opened) {
    parts = files;
    files.forEach(allParts::addAll);
    if (parts().contains(opened)) {
      own.removeIf(index -> !parts(index).contains(opened));
    }
    return this;
  }

  /** Takes the one image as it is stored, for a file whose palette was looked up. */
  public Source withIndices(Reader<Hyperstack> stored) {
    indices = stored;
    return this;
  }

  /** Gives a palette's indices from now on, in place of its colours. */
  public Source asLabels() {
    if (indices != null) {
      series.set(0, indices);
    }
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
