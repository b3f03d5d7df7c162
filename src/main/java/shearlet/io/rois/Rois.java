package shearlet.io.rois;

import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.NamedRegion;
import shearlet.image.Outline;
import shearlet.image.RegionSet;
import shearlet.io.files.FileNames;
import shearlet.io.reports.Fonts;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;

/**
 * Between ImageJ's ROIs and the commands' outlines and regions, and the zip files that hold ROIs.
 */
public final class Rois {
  /** No outline of a plane that ImageJ can hold comes near this. */
  private static final int LARGEST_ROI_BYTES = 1 << 26;

  private Rois() {}

  public static Roi of(Outline outline) {
    Roi roi = outline.form == Outline.Form.AREA ? area(outline) : throughPoints(outline);
    roi.setName(outline.name);
    return roi;
  }

  /** Exactly the pixels of the runs, with any holes and pieces. */
  private static Roi area(Outline runs) {
    Rectangle hull = new Rectangle((int) runs.xs[0], (int) runs.ys[0], 1, 1);
    for (int i = 0; i < runs.xs.length; i++) {
      hull.add(new Rectangle((int) runs.xs[i], (int) runs.ys[i], 1, 1));
    }
    ByteProcessor mask = new ByteProcessor(hull.width, hull.height);
    for (int i = 0; i < runs.xs.length; i += 2) {
      int row = ((int) runs.ys[i] - hull.y) * hull.width - hull.x;
      Arrays.fill(
          (byte[]) mask.getPixels(),
          row + (int) runs.xs[i],
          row + (int) runs.xs[i + 1] + 1,
          (byte) 255);
    }
    mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    Roi roi = new ThresholdToSelection().convert(mask);
    roi.setLocation(hull.x, hull.y);
    return roi;
  }

  private static Roi throughPoints(Outline outline) {
    FloatPolygon points = new FloatPolygon();
    // ImageJ puts a pixel's centre at x + 1/2 for areas, but at x for lines.
    boolean loop = outline.form == Outline.Form.LOOP;
    double centre = loop ? 0.5 : 0;
    for (int i = 0; i < outline.xs.length; i++) {
      points.addPoint(outline.xs[i] + centre, outline.ys[i] + centre);
    }
    return outline.form == Outline.Form.POINTS
        ? new PointRoi(points)
        : new PolygonRoi(points, loop ? Roi.POLYGON : Roi.POLYLINE);
  }

  /** Ties a ROI to a plane of a stack. */
  public static Roi onPlane(Roi roi, int plane, Axes axes) {
    if (axes.channels > 1 || (axes.slices > 1 && axes.frames > 1)) {
      roi.setPosition(axes.channel(plane) + 1, axes.slice(plane) + 1, axes.frame(plane) + 1);
    } else if (axes.planes() > 1) {
      roi.setPosition(plane + 1);
    }
    return roi;
  }

  /** Outlines that were found on some of a stack's pictures, as ROIs for the whole of it. */
  public static List<Roi> onSource(List<Outline> outlines, Hyperstack input) {
    Axes whole = input.source().pictureAxes();
    return Lists.map(
        outlines, outline -> onPlane(of(outline), input.sourcePicture(outline.plane), whole));
  }

  /** The pixels of an area inside some bounds. */
  public static Region region(Roi roi, Box bounds) {
    Rectangle around = roi.getBounds();
    Box box = new Box(around.x, around.y, around.width, around.height).intersect(bounds);
    if (box.area() == 0) {
      throw new IllegalArgumentException(
          roi.getName() == null
              ? "The selection lies outside the image. Move it, or use Edit > Selection > Select None."
              : "The ROI " + roi.getName() + " lies outside the image. Move it, or delete it.");
    }
    ImageProcessor mask = roi.getMask();
    return new Region(
        box, mask == null ? null : (x, y) -> mask.getPixel(x - around.x, y - around.y) != 0);
  }

  /** Each ROI applies at its own slice and frame if it has them, and to every channel. */
  public static RegionSet regions(List<Roi> rois, Hyperstack input) {
    List<NamedRegion> regions = new ArrayList<>();
    for (Roi roi : rois) {
      String name = roi.getName() == null ? String.valueOf(regions.size() + 1) : roi.getName();
      if (!roi.isArea()) {
        throw new IllegalArgumentException(
            "The ROI " + name + " is a line or points. Directions are measured in areas.");
      }
      regions.add(new NamedRegion(name, region(roi, input.bounds())));
    }
    Axes whole = input.source().pictureAxes();
    return picture ->
        IntStream.range(0, rois.size())
            .filter(i -> applies(rois.get(i), input.position(picture), whole))
            .mapToObj(regions::get)
            .collect(Collectors.toList());
  }

  private static boolean applies(Roi roi, int[] position, Axes whole) {
    if (roi.hasHyperStackPosition()) {
      return (roi.getZPosition() == 0 || whole.slices == 1 || roi.getZPosition() == position[1] + 1)
          && (roi.getTPosition() == 0
              || whole.frames == 1
              || roi.getTPosition() == position[2] + 1);
    }
    return roi.getPosition() < 1
        || whole.planes() == whole.channels
        || (roi.getPosition() - 1) / whole.channels == position[1] + whole.slices * position[2];
  }

  /** As the ROI Manager saves them. Entries are numbered, and the names travel inside the ROIs. */
  public static byte[] zip(List<Roi> rois) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < rois.size(); i++) {
        ZipEntry entry =
            new ZipEntry(
                String.format(
                    Locale.ROOT, "%04d-%s.roi", i + 1, rois.get(i).getName().replace(' ', '-')));
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(RoiEncoder.saveAsByteArray(rois.get(i)));
      }
    }
    return bytes.toByteArray();
  }

  /** Reads one .roi file, or a zip of them. */
  public static List<Roi> read(Path file) throws IOException {
    List<Roi> rois = new ArrayList<>();
    try (InputStream stream = Files.newInputStream(file);
        ZipInputStream zip = new ZipInputStream(stream)) {
      if (FileNames.extension(file).equals("roi")) {
        rois.add(decode(stream, FileNames.name(file)));
      }
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".roi") && !entry.getName().startsWith("__MACOSX")) {
          rois.add(decode(zip, entry.getName()));
        }
      }
    }
    return rois;
  }

  private static Roi decode(InputStream stream, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 13];
    for (int count = stream.read(buffer);
        count > 0 && bytes.size() < LARGEST_ROI_BYTES;
        count = stream.read(buffer)) {
      bytes.write(buffer, 0, count);
    }
    return decode(bytes.toByteArray(), name, name);
  }

  /** The name is for a ROI that holds none. */
  static Roi decode(byte[] bytes, @Nullable String name, String subject) throws IOException {
    // The subtype is a big-endian short.
    if (bytes.length > RoiDecoder.SUBTYPE + 1 && bytes[RoiDecoder.SUBTYPE + 1] == RoiDecoder.TEXT) {
      Fonts.require("the ROIs that are text");
    }
    try {
      return Objects.requireNonNull(new RoiDecoder(bytes, name).getRoi());
    } catch (IOException | RuntimeException e) {
      throw new IOException(subject + " is damaged, or is not an ImageJ ROI. Save it again.", e);
    }
  }
}
