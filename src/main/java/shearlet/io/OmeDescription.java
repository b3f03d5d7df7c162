package shearlet.io;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.CoefficientFormat;
import shearlet.image.Layout;
import shearlet.image.Lengths;
import shearlet.image.StackCalibration;
import shearlet.kernel.Encoding;

/** The OME-XML of a result, in ASCII. */
final class OmeDescription {
  private static final String SCHEMA = "http://www.openmicroscopy.org/Schemas/OME/2016-06";

  private final Layout layout;
  private final XMLStreamWriter xml;

  private OmeDescription(Layout layout, XMLStreamWriter xml) {
    this.layout = layout;
    this.xml = xml;
  }

  static String of(Layout layout) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newInstance().createXMLStreamWriter(text);
      new OmeDescription(layout, xml).write();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(
          "The OME description could not be written (" + e.getMessage() + ").", e);
    }
    StringBuilder ascii = new StringBuilder();
    text.toString()
        .codePoints()
        .forEach(
            c ->
                ascii.append(
                    c == '\n' || (c >= ' ' && c <= '~')
                        ? String.valueOf((char) c)
                        : isXml(c) ? "&#" + c + ";" : " "));
    return ascii.toString();
  }

  private static boolean isXml(int c) {
    return c == '\t'
        || c == '\r'
        || (c > '~' && c < 0xd800)
        || (c >= 0xe000 && c < 0xfffe)
        || c > 0xffff;
  }

  private void write() throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("OME", "Creator", "Shearlet MRA");
    xml.writeDefaultNamespace(SCHEMA);
    open("Image", "ID", "Image:0");
    pixels();
    for (int i = 0; i < 3; i++) {
      open("AnnotationRef", "ID", "Annotation:" + i);
      xml.writeEndElement();
    }
    xml.writeEndElement();
    open("StructuredAnnotations");
    open("CommentAnnotation", "ID", "Annotation:0", "Namespace", OmeXml.INFO);
    open("Value");
    xml.writeCharacters(layout.info());
    xml.writeEndElement();
    xml.writeEndElement();
    StackCalibration scale = layout.calibration();
    Object[] origin = {scale.x.origin, scale.y.origin, scale.z.origin, scale.invertY};
    map(
        1,
        OmeXml.ORIGIN,
        origin.length,
        i -> Arrays.asList("x", "y", "z", "inverty").get(i),
        i -> origin[i].toString());
    int planes = layout.axes().planes();
    boolean named =
        IntStream.range(0, planes)
            .allMatch(
                plane -> layout.label(plane).equals(channelName(layout.axes().channel(plane))));
    map(2, OmeXml.LABELS, named ? 0 : planes, plane -> String.valueOf(plane + 1), layout::label);
    xml.writeEndDocument();
  }

  private void pixels() throws XMLStreamException {
    Axes axes = layout.axes();
    Encoding encoding = layout.encoding();
    int samples = encoding == Encoding.RGB ? 3 : 1;
    String type =
        encoding == Encoding.FLOAT
            ? "float"
            : encoding == Encoding.SHORT
                ? "uint16"
                : encoding == Encoding.SIGNED_SHORT ? "int16" : "uint8";
    open(
        "Pixels",
        "ID",
        "Pixels:0",
        "DimensionOrder",
        "XYCZT",
        "Type",
        type,
        "BigEndian",
        true,
        "Interleaved",
        samples > 1);
    attributes(
        "SizeX",
        axes.width,
        "SizeY",
        axes.height,
        "SizeC",
        samples * axes.channels,
        "SizeZ",
        axes.slices,
        "SizeT",
        axes.frames);
    StackCalibration scale = layout.calibration();
    length("PhysicalSizeX", scale.x);
    length("PhysicalSizeY", scale.y);
    length("PhysicalSizeZ", scale.z);
    time(scale.t);
    List<byte[]> luts = layout.display().luts(axes.channels);
    for (int channel = 0; channel < axes.channels; channel++) {
      open("Channel", "ID", "Channel:0:" + channel, "SamplesPerPixel", samples);
      if (!channelName(channel).isEmpty()) {
        attributes("Name", channelName(channel));
      }
      if (!luts.isEmpty() && samples == 1) {
        byte[] lut = luts.get(channel);
        int colour = ((lut[255] & 0xff) << 16) | ((lut[511] & 0xff) << 8) | (lut[767] & 0xff);
        // OME has only ramps from black; one that ended in black would show nothing.
        attributes("Color", ((colour == 0 ? 0xffffff : colour) << Byte.SIZE) | 0xff);
      }
      xml.writeEndElement();
    }
    open("TiffData", "IFD", 0, "PlaneCount", axes.planes());
    xml.writeEndElement();
    xml.writeEndElement();
  }

  /** The label that all the planes of a channel have, but for the captions of bands. */
  private String channelName(int channel) {
    Axes axes = layout.axes();
    UnaryOperator<String> own =
        label ->
            CoefficientFormat.sourceLabel(label).isEmpty()
                ? label
                : CoefficientFormat.sourceLabel(label);
    String first = own.apply(layout.label(channel));
    return first.equals(own.apply(layout.label(axes.planes() - axes.channels + channel)))
        ? first
        : "";
  }

  private void length(String name, AxisScale scale) throws XMLStreamException {
    double microns = Lengths.microns(scale.unit);
    if (microns > 0) {
      attributes(name, Math.abs(scale.step) * microns, name + "Unit", OmePixels.MICRONS);
    } else if (scale.step != 1) {
      attributes(name, Math.abs(scale.step), name + "Unit", "pixel");
    }
  }

  private void time(AxisScale scale) throws XMLStreamException {
    String unit =
        scale
            .unit
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(m?s)ec(ond)?s?$", "$1")
            .replaceFirst("^min.*", "min")
            .replaceFirst("^h(ou)?rs?$", "h")
            .replaceFirst("^days?$", "d");
    if (scale.step > 0 && unit.matches("[mn\u00b5]?s|min|h|d")) {
      attributes("TimeIncrement", scale.step, "TimeIncrementUnit", unit);
    }
  }

  private void map(
      int number, String namespace, int count, IntFunction<String> keys, IntFunction<String> values)
      throws XMLStreamException {
    open("MapAnnotation", "ID", "Annotation:" + number, "Namespace", namespace);
    open("Value");
    for (int i = 0; i < count; i++) {
      open("M", "K", keys.apply(i));
      xml.writeCharacters(values.apply(i));
      xml.writeEndElement();
    }
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void open(String name, Object... pairs) throws XMLStreamException {
    xml.writeStartElement(name);
    attributes(pairs);
  }

  private void attributes(Object... pairs) throws XMLStreamException {
    for (int i = 0; i < pairs.length; i += 2) {
      xml.writeAttribute(pairs[i].toString(), pairs[i + 1].toString());
    }
  }
}
