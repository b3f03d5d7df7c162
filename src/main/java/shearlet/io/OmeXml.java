package shearlet.io;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;

/**
 * The axes, pixel size and channel colours in an OME-TIFF's description, and the page of each
 * plane.
 */
final class OmeXml {
  private static final String MICRONS = "\u00b5m";

  private final Element pixels;
  private final Axes axes;
  private final String order;
  private final int[] pages;

  static boolean describes(String text) {
    return Pattern.compile("<(\\w+:)?OME[\\s>]").matcher(text).find()
        && text.trim().startsWith("<");
  }

  /** Reads the description of a file with that many pages, each of that many samples a pixel. */
  OmeXml(String text, int samples, int pageCount) throws IOException {
    Element root = parse(text);
    List<Element> series = children(root, "Pixels");
    if (series.size() != 1) {
      throw new IOException(
          "The OME-TIFF file describes "
              + series.size()
              + " images, or keeps its description in another file. Export each series as a file of its own.");
    }
    pixels = series.get(0);
    axes =
        new Axes(
            whole(pixels, "SizeX", 1),
            whole(pixels, "SizeY", 1),
            Math.max(1, whole(pixels, "SizeC", 1) / samples),
            whole(pixels, "SizeZ", 1),
            whole(pixels, "SizeT", 1));
    order = pixels.getAttribute("DimensionOrder");
    if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)")) {
      throw new IOException("The OME-TIFF file has the unknown dimension order '" + order + "'.");
    }
    if (axes.planes() > pageCount) {
      throw new IOException(
          "The OME-TIFF file holds "
              + pageCount
              + " of its "
              + axes.planes()
              + " planes: it is truncated, or one of a set. Export the image as one file.");
    }
    pages = mapPages(pageCount);
  }

  /** The page of a plane that is numbered in ImageJ's order. */
  int page(int plane) {
    return pages[rank(axes.channel(plane), axes.slice(plane), axes.frame(plane))];
  }

  Layout apply(Layout layout) throws IOException {
    if (axes.width != layout.axes().width || axes.height != layout.axes().height) {
      throw new IOException(
          "The OME description claims "
              + axes.width
              + " x "
              + axes.height
              + " pixels, which the pages do not have. Export the file again.");
    }
    List<byte[]> luts =
        children(pixels, "Channel").stream()
            .filter(channel -> channel.hasAttribute("Color"))
            .map(channel -> Display.ramp((int) whole(channel, "Color", -1) >>> Byte.SIZE))
            .collect(Collectors.toList());
    StackCalibration calibration = layout.calibration();
    if (pixels.hasAttribute("PhysicalSizeX")) {
      AxisScale x = ruler("PhysicalSizeX", new AxisScale(1, 0, MICRONS));
      calibration =
          new StackCalibration(
              x,
              ruler("PhysicalSizeY", x),
              ruler("PhysicalSizeZ", new AxisScale(1, 0, x.unit)),
              calibration.t,
              false);
    }
    AxisScale time =
        pixels.hasAttribute("TimeIncrement")
            ? new AxisScale(
                Double.parseDouble(pixels.getAttribute("TimeIncrement")),
                0,
                attribute("TimeIncrementUnit", "s").replaceFirst("^s$", AxisScale.UNTIMED.unit))
            : AxisScale.UNTIMED;
    return layout
        .withAxes(axes)
        .withCalibration(
            new StackCalibration(calibration.x, calibration.y, calibration.z, time, false))
        .withDisplay(luts.isEmpty() ? layout.display() : Display.of(luts, Display.PLAIN.mode));
  }

  /** Common lengths are all given in microns, since angles need X and Y in one unit. */
  private AxisScale ruler(String name, AxisScale otherwise) {
    if (!pixels.hasAttribute(name)) {
      return otherwise;
    }
    double size = Double.parseDouble(pixels.getAttribute(name));
    String unit = attribute(name + "Unit", MICRONS);
    int power = Arrays.asList("pm", "nm", MICRONS, "mm", "m").indexOf(unit);
    return power < 0
        ? new AxisScale(size, 0, unit)
        : new AxisScale(
            BigDecimal.valueOf(size).scaleByPowerOfTen(3 * (power - 2)).doubleValue(), 0, MICRONS);
  }

  private String attribute(String name, String otherwise) {
    return pixels.hasAttribute(name) ? pixels.getAttribute(name) : otherwise;
  }

  private int[] mapPages(int pageCount) throws IOException {
    List<Element> runs = children(pixels, "TiffData");
    int[] found = new int[axes.planes()];
    Arrays.setAll(found, rank -> runs.isEmpty() ? rank : -1);
    for (Element run : runs) {
      int first =
          rank(
              (int) whole(run, "FirstC", 0),
              (int) whole(run, "FirstZ", 0),
              (int) whole(run, "FirstT", 0));
      long count = whole(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : pageCount);
      for (int i = 0; i < count && first + i < found.length; i++) {
        found[first + i] = (int) whole(run, "IFD", 0) + i;
      }
    }
    if (Arrays.stream(found).filter(page -> page >= 0 && page < pageCount).distinct().count()
        < found.length) {
      throw new IOException(
          "Some planes of the OME-TIFF file are missing or in other files. Export the image as one file.");
    }
    return found;
  }

  /** A plane's place in the file's dimension order. */
  private int rank(int channel, int slice, int frame) {
    int rank = 0;
    for (int i = order.length() - 1; i >= 2; i--) {
      char axis = order.charAt(i);
      rank =
          axis == 'C'
              ? rank * axes.channels + channel
              : axis == 'Z' ? rank * axes.slices + slice : rank * axes.frames + frame;
    }
    return rank;
  }

  private static long whole(Element element, String name, long otherwise) {
    return element.hasAttribute(name)
        ? Long.parseLong(element.getAttribute(name).trim())
        : otherwise;
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .collect(Collectors.toList());
  }

  private static Element parse(String text) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Without a DOCTYPE there are no entities, so a file cannot make the parser open anything.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text.trim()))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(
          "The OME-XML description cannot be read (" + e.getMessage() + "). Export the file again.",
          e);
    }
  }
}
