package shearlet.io.ome;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.CoefficientFormat;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Units;
import shearlet.kernel.pixels.Encoding;

/** The OME-XML of a result, in ASCII. */
public final class OmeDescription {
  private static final String SCHEMA = "http://www.openmicroscopy.org/Schemas/OME/2016-06";

  private final Layout layout;
  private final XMLStreamWriter xml;
  private final boolean holdsBands;

  private OmeDescription(Layout layout, XMLStreamWriter xml) {
    this.layout = layout;
    this.xml = xml;
    holdsBands = CoefficientFormat.isNamedIn(layout.info());
  }

  public static String of(Layout layout) throws IOException {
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
    for (int c : text.toString().codePoints().toArray()) {
      ascii.append(
          c >= ' ' && c <= '~' ? String.valueOf((char) c) : isXml(c) ? "&#" + c + ";" : " ");
    }
    return ascii.toString();
  }

  private static boolean isXml(int c) {
    return c == '\t'
        || c == '\n'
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
    if (!layout.name().isEmpty()) {
      attributes("Name", layout.name());
    }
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

  private static String type(Encoding encoding) {
    boolean signed = encoding == Encoding.SIGNED_SHORT || encoding == Encoding.INT;
    int bits = encoding == Encoding.RGB ? Byte.SIZE : Byte.SIZE * encoding.bytes;
    return encoding == Encoding.FLOAT ? "float" : (signed ? "int" : "uint") + bits;
  }

  private void pixels() throws XMLStreamException {
    Axes axes = layout.axes();
    Encoding encoding = layout.encoding();
    int samples = encoding == Encoding.RGB ? 3 : 1;
    open("Pixels", "ID", "Pixels:0", "DimensionOrder", "XYCZT");
    attributes("Type", type(encoding), "BigEndian", true, "Interleaved", samples > 1);
    attributes("SizeX", axes.width, "SizeY", axes.height, "SizeC", samples * axes.channels);
    attributes("SizeZ", axes.slices, "SizeT", axes.frames);
    StackCalibration scale = layout.calibration();
    length("PhysicalSizeX", scale.x);
    length("PhysicalSizeY", scale.y);
    length("PhysicalSizeZ", scale.z);
    time(scale.t);
    for (int channel = 0; channel < axes.channels; channel++) {
      channel(channel, samples);
    }
    open("TiffData", "IFD", 0, "PlaneCount", axes.planes());
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void channel(int channel, int samples) throws XMLStreamException {
    open("Channel", "ID", "Channel:0:" + channel, "SamplesPerPixel", samples);
    if (!channelName(channel).isEmpty()) {
      attributes("Name", channelName(channel));
    }
    if (layout.emission(channel) > 0) {
      attributes("EmissionWavelength", layout.emission(channel), "EmissionWavelengthUnit", "nm");
    }
    List<byte[]> luts = layout.display().luts(layout.axes().channels);
    if (!luts.isEmpty() && samples == 1) {
      int colour = Display.brightest(luts.get(channel));
      // OME has only ramps from black; one that ended in black would show nothing.
      attributes("Color", ((colour == 0 ? Display.WHITE : colour) << Byte.SIZE) | 0xff);
    }
    xml.writeEndElement();
  }

  /** The label that a channel's first and last plane share, without the caption of a band. */
  private String channelName(int channel) {
    Axes axes = layout.axes();
    UnaryOperator<String> own = holdsBands ? CoefficientFormat::sourceLabel : label -> label;
    String first = own.apply(layout.label(channel));
    return first.equals(own.apply(layout.label(axes.planes() - axes.channels + channel)))
        ? first
        : "";
  }

  private void length(String name, AxisScale scale) throws XMLStreamException {
    double microns = Units.microns(scale.unit);
    double step = Math.abs(scale.step);
    if (microns > 0 && scale.known) {
      attributes(name, Units.convert(step, microns), name + "Unit", OmePixels.MICRONS);
    } else if (Double.isNaN(microns) && step != 1) {
      attributes(name, step, name + "Unit", "pixel");
    }
  }

  private void time(AxisScale scale) throws XMLStreamException {
    Optional<String> unit = Units.timeSymbol(scale.unit);
    if (scale.step > 0 && unit.isPresent()) {
      attributes("TimeIncrement", scale.step, "TimeIncrementUnit", unit.get());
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
