package shearlet.io.ome;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.w3c.dom.Element;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Units;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;

/** One image of an OME description: its axes, their order, its calibration and its channels. */
final class OmePixels {
  static final String MICRONS = "\u00b5m";

  final Element element;
  final Axes axes;
  private final String order;

  /** For pages with that many samples a pixel, which OME counts as channels. */
  OmePixels(Element element, int samples) throws IOException {
    this.element = element;
    axes =
        new Axes(
            OmeXml.whole(element, "SizeX", 1),
            OmeXml.whole(element, "SizeY", 1),
            Math.max(1, OmeXml.whole(element, "SizeC", 1) / samples),
            OmeXml.whole(element, "SizeZ", 1),
            OmeXml.whole(element, "SizeT", 1));
    order = element.getAttribute("DimensionOrder");
    if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)")) {
      throw new IOException("The OME-TIFF file has the unknown dimension order '" + order + "'.");
    }
  }

  /** The place in the file's dimension order of a plane that is numbered in ImageJ's. */
  int rank(int plane) {
    return (int) rank(axes.channel(plane), axes.slice(plane), axes.frame(plane));
  }

  long rank(long channel, long slice, long frame) {
    long rank = 0;
    for (int i = order.length() - 1; i >= 2; i--) {
      char axis = order.charAt(i);
      rank =
          axis == 'C'
              ? rank * axes.channels + channel
              : axis == 'Z' ? rank * axes.slices + slice : rank * axes.frames + frame;
    }
    return rank;
  }

  Layout apply(Layout pages, OmeXml xml) throws IOException {
    if (axes.width != pages.axes().width || axes.height != pages.axes().height) {
      throw new IOException(
          String.format(
              "The OME description claims %s x %s pixels, which the pages do not have. Export the file again.",
              axes.width, axes.height));
    }
    List<Element> channels = OmeXml.children(element, "Channel");
    // OME's default for a channel without a colour is white.
    List<byte[]> luts =
        Lists.map(
            channels,
            channel -> Display.ramp((int) OmeXml.whole(channel, "Color", -1) >>> Byte.SIZE));
    List<String> names = Lists.map(channels, channel -> channel.getAttribute("Name"));
    List<String> labels = xml.annotation(OmeXml.LABELS);
    return pages
        .withAxes(axes)
        .withCalibration(calibration(pages.calibration(), xml.annotation(OmeXml.ORIGIN)))
        .withInfo(String.join("", xml.annotation(OmeXml.INFO)))
        .withLabels(
            plane ->
                labels.size() == axes.planes()
                    ? labels.get(plane)
                    : axes.channel(plane) < names.size() ? names.get(axes.channel(plane)) : "")
        .withName(name(element))
        .withEmissions(channels.stream().mapToDouble(OmePixels::emission))
        .withDisplay(
            channels.stream().anyMatch(channel -> channel.hasAttribute("Color"))
                ? Display.of(luts, Display.PLAIN.mode)
                : pages.display());
  }

  /** The name of the image to which a Pixels element belongs. */
  static String name(Element pixels) {
    return pixels.getParentNode() instanceof Element
        ? ((Element) pixels.getParentNode()).getAttribute("Name")
        : "";
  }

  private static double emission(Element channel) {
    double nanometres =
        Units.convert(
            Numbers.parse(channel.getAttribute("EmissionWavelength")),
            Units.convert(
                Units.microns(OmeXml.attribute(channel, "EmissionWavelengthUnit", "nm")), 1000));
    return nanometres > 0 ? nanometres : Double.NaN;
  }

  private StackCalibration calibration(StackCalibration tagged, List<String> origin) {
    AxisScale x = length("PhysicalSizeX", tagged.x);
    AxisScale[] space = {
      x,
      length("PhysicalSizeY", x.equals(tagged.x) ? tagged.y : x.assumed()),
      length("PhysicalSizeZ", new AxisScale(1, 0, x.unit).assumed())
    };
    boolean placed = origin.size() == 4;
    for (int axis = 0; placed && axis < 3; axis++) {
      space[axis] = space[axis].with(space[axis].step, Double.parseDouble(origin.get(axis)));
    }
    return new StackCalibration(
        space[0], space[1], space[2], time(), placed && Boolean.parseBoolean(origin.get(3)));
  }

  /** Common lengths are all given in microns, since angles need X and Y in one unit. */
  private AxisScale length(String name, AxisScale otherwise) {
    double size = element.hasAttribute(name) ? Double.parseDouble(element.getAttribute(name)) : 0;
    String unit = OmeXml.attribute(element, name + "Unit", MICRONS);
    double microns = Units.microns(unit);
    if (!(size > 0 && Double.isFinite(size))) {
      return otherwise;
    }
    return Double.isNaN(microns)
        ? new AxisScale(size, 0, unit)
        : new AxisScale(Units.convert(size, microns), 0, MICRONS);
  }

  /** The stated interval, or else the mean one between the first planes of the frames. */
  private AxisScale time() {
    double stated = Double.parseDouble(OmeXml.attribute(element, "TimeIncrement", "0"));
    if (stated > 0) {
      return seconds(stated, OmeXml.attribute(element, "TimeIncrementUnit", "s"));
    }
    NavigableMap<Long, Element> frames = new TreeMap<>();
    for (Element plane : OmeXml.children(element, "Plane")) {
      if (plane.hasAttribute("DeltaT")
          && OmeXml.whole(plane, "TheC", 0) == 0
          && OmeXml.whole(plane, "TheZ", 0) == 0) {
        frames.put(OmeXml.whole(plane, "TheT", 0), plane);
      }
    }
    if (frames.size() < 2) {
      return AxisScale.UNTIMED;
    }
    Element first = frames.firstEntry().getValue();
    double span =
        Double.parseDouble(frames.lastEntry().getValue().getAttribute("DeltaT"))
            - Double.parseDouble(first.getAttribute("DeltaT"));
    return span > 0
        ? seconds(
            span / (frames.lastKey() - frames.firstKey()),
            OmeXml.attribute(first, "DeltaTUnit", "s"))
        : AxisScale.UNTIMED;
  }

  private static AxisScale seconds(double interval, String unit) {
    return new AxisScale(interval, 0, unit.equals("s") ? AxisScale.UNTIMED.unit : unit);
  }
}
