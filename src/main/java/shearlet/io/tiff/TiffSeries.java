package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.InfoText;
import shearlet.image.Layout;
import shearlet.io.files.FileChannels;
import shearlet.io.source.Source;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.text.Numbers;

/** Finds the images of a TIFF file, by whichever program's description it has. */
public final class TiffSeries {
  private final String title;
  private final TiffFile file;
  private final List<Source.Reader<Hyperstack>> series = new ArrayList<>();
  private String note = "";

  private TiffSeries(String title, TiffFile file) {
    this.title = title;
    this.file = file;
  }

  /** The images of a file that is not OME-TIFF. */
  public static Source open(String title, TiffFile file) throws IOException {
    return new TiffSeries(title, file).find(file.pages.get(0).description());
  }

  /** Reports any failure while reading a header as damage to the file. */
  public static <T> T explained(Source.Reader<T> parsing) throws IOException {
    try {
      return parsing.read();
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    } catch (IllegalArgumentException e) {
      throw new IOException("The TIFF file's header is wrong. " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IOException(
          "The TIFF file is truncated or damaged ("
              + e.getMessage()
              + "). Copy or export it again.",
          e);
    }
  }

  private Source find(String description) throws IOException {
    List<TiffPage> full = Lists.filter(file.pages, page -> !page.isReduced());
    List<TiffPage> pages = full.isEmpty() ? file.pages : full;
    if (ImageJDescription.describes(description)) {
      Hyperstack stack = fromImageJ(new ImageJDescription(description), pages);
      series.add(() -> stack);
    } else if (MetaMorph.isStack(pages.get(0))) {
      add(() -> MetaMorph.read(title, pages.get(0)));
    } else {
      addAlike(pages.subList(addShaped(pages), pages.size()));
    }
    if (pages.get(0).has(TIFF.TAG_SUB_IFD) && !hasReducedChild(pages.get(0))) {
      note = "The file holds further images under its pages (SubIFDs), which were not read.";
    }
    return new Source(series, file)
        .noting(note)
        .holding(() -> explained(() -> ImageJTags.rois(pages.get(0), file.order)));
  }

  private boolean hasReducedChild(TiffPage page) throws IOException {
    TiffPage child = file.pageAt(page.number(TIFF.TAG_SUB_IFD, 0));
    return child.isReduced() || child.width() < page.width();
  }

  private void add(Source.Reader<Hyperstack> stack) {
    series.add(() -> explained(stack));
  }

  /** Adds the arrays that tifffile has described, and gives the number of their pages. */
  private int addShaped(List<TiffPage> pages) throws IOException {
    List<List<TiffPage>> groups = new ArrayList<>();
    List<ShapeDescription> shapes = new ArrayList<>();
    int next = 0;
    while (next < pages.size()) {
      TiffPage first = pages.get(next);
      ShapeDescription shape = ShapeDescription.of(first).orElse(null);
      double count = shape == null || shape.isTruncated() ? 1 : shape.slices() / first.depth();
      if (shape == null || next + count > pages.size()) {
        note =
            shape == null
                ? note
                : "The file describes "
                    + Numbers.text(shape.slices())
                    + " planes, and holds fewer.";
        break;
      }
      groups.add(pages.subList(next, next + (int) count));
      shapes.add(shape);
      next += (int) count;
    }
    // Planes that were appended one by one each have a description, and are still one stack.
    if (groups.size() == next
        && shapes.stream().allMatch(shape -> shape.slices() == 1)
        && (next < pages.size() || next > 1)) {
      return 0;
    }
    for (int i = 0; i < groups.size(); i++) {
      ShapeDescription shape = shapes.get(i);
      List<TiffPage> group = groups.get(i);
      if (i == 0 || !isLevel(group, groups.get(i - 1))) {
        add(() -> shape.stack(new TiffImage(title, group, (long) shape.slices() / group.size())));
      }
    }
    return next;
  }

  private void addAlike(List<TiffPage> pages) {
    List<TiffPage> before = null;
    for (List<TiffPage> group :
        pages.stream()
            .collect(Collectors.groupingBy(TiffPage::kind, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      if (before == null || !isLevel(group, before)) {
        add(
            () -> {
              TiffImage image = new TiffImage(title, group, group.get(0).depth());
              return image.stack(image.layout());
            });
      }
      before = group;
    }
    if (pages.size() == 1) {
      noteUnlisted(pages.get(0));
    }
  }

  /** A pyramid whose levels are not marked could also be two images, so it is mentioned. */
  private boolean isLevel(List<TiffPage> small, List<TiffPage> large) {
    TiffPage one = small.get(0);
    TiffPage other = large.get(0);
    boolean level =
        one.bits() == other.bits()
            && Source.isLevelOf(
                new Axes(one.width(), one.height(), one.samples(), small.size(), 1),
                new Axes(other.width(), other.height(), other.samples(), large.size(), 1));
    note =
        level
            ? "The file's smaller pages were taken for the levels of a pyramid, and not read."
            : note;
    return level;
  }

  private void noteUnlisted(TiffPage page) {
    long end = page.rawOffset() + page.sliceBytes() * page.depth();
    long unlisted = page.nextUse(end) - end;
    if (page.rawOffset() >= 0
        && file.pages.size() == 1
        && unlisted >= Math.max(64, page.sliceBytes())) {
      note =
          "The file has room for "
              + unlisted / Math.max(1, page.sliceBytes())
              + " more planes that it does not describe; only its first was read.";
    }
  }

  private Hyperstack fromImageJ(ImageJDescription description, List<TiffPage> pages)
      throws IOException {
    TiffPage first = pages.get(0);
    Axes axes = description.axes(first, pages.size());
    if (pages.size() == 1 && axes.planes() > 1 && !TiffImage.hasRoomFor(first, 2)) {
      note = "The file's description counts " + axes.planes() + " planes, and it holds one.";
      axes = new Axes(axes.width, axes.height, 1, 1, 1);
    }
    if (axes.planes() < pages.size()) {
      throw new IOException(
          String.format(
              "The TIFF file has %s pages, but its description accounts for %s. Export it again.",
              pages.size(), axes.planes()));
    }
    if (axes.planes() > pages.size() && pages.size() > 1) {
      throw FileChannels.truncated();
    }
    // Past 4 GB, ImageJ describes only the first plane, and the others follow it without a gap.
    TiffImage image = new TiffImage(title, pages, axes.planes() / pages.size());
    Layout layout =
        ImageJTags.apply(
            first, file.order, description.apply(image.layout().withAxes(axes), first));
    Hyperstack stack = image.stack(layout.withName(InfoText.name(layout.info())));
    return layout.encoding() == Encoding.SIGNED_SHORT && first.sampleFormat() != TiffPage.SIGNED
        ? stack.lowered(32768, Encoding.SIGNED_SHORT)
        : stack;
  }
}
