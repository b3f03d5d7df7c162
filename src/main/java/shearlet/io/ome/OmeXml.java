package shearlet.io.ome;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import shearlet.kernel.lists.Lists;

/** A parsed OME description, and the helpers to read its elements. */
public final class OmeXml {
  /** The namespaces of the annotations that hold what OME has no place for. */
  static final String INFO = "shearlet-mra/info";

  static final String LABELS = "shearlet-mra/labels";
  static final String ORIGIN = "shearlet-mra/origin";

  final Element root;

  /** The names of the files that hold the pixels. */
  final Set<String> fileNames;

  OmeXml(String text) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Without a DOCTYPE there are no entities, so a file cannot make the parser open anything.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      root =
          builder
              .parse(new InputSource(new StringReader(text.replace("\ufeff", "").trim())))
              .getDocumentElement();
      fileNames =
          children(root, "UUID").stream()
              .map(file -> file.getAttribute("FileName"))
              .collect(Collectors.toSet());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(
          "The OME-XML description cannot be read (" + e.getMessage() + "). Export the file again.",
          e);
    }
  }

  public static boolean describes(String text) {
    return Pattern.compile("<(\\w+:)?OME[\\s>]").matcher(text).find()
        && text.replace("\ufeff", "").trim().startsWith("<");
  }

  /** The values of the annotation with that namespace: its text, or its map's entries in order. */
  List<String> annotation(String namespace) {
    return Stream.concat(
            children(root, "CommentAnnotation").stream(), children(root, "MapAnnotation").stream())
        .filter(annotation -> annotation.getAttribute("Namespace").equals(namespace))
        .flatMap(
            annotation ->
                children(annotation, annotation.getLocalName().startsWith("Map") ? "M" : "Value")
                    .stream())
        .map(Element::getTextContent)
        .collect(Collectors.toList());
  }

  static long whole(Element element, String name, long otherwise) {
    return element.hasAttribute(name)
        ? Long.parseLong(element.getAttribute(name).trim())
        : otherwise;
  }

  static String attribute(Element element, String name, String otherwise) {
    return element.hasAttribute(name) ? element.getAttribute(name) : otherwise;
  }

  /** At any depth. */
  static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return Lists.generate(nodes.getLength(), i -> (Element) nodes.item(i));
  }
}
