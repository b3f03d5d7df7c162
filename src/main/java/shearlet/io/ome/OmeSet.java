package shearlet.io.ome;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import shearlet.image.Hyperstack;
import shearlet.io.files.FileNames;
import shearlet.io.source.Source;
import shearlet.io.tiff.TiffFile;
import shearlet.io.tiff.TiffImage;
import shearlet.io.tiff.TiffPage;
import shearlet.io.tiff.TiffSeries;

/**
 * The images of an OME-TIFF, which may be spread over files. Only names in its own folder are
 * followed.
 */
public final class OmeSet implements Closeable {
  private final Path opened;
  private final Map<Path, TiffFile> files = new HashMap<>();

  /** The file that holds the description. */
  private Path master;

  private final OmeXml own;
  private final String ownUuid;
  private final Siblings siblings;

  /** Takes a TIFF that is open already, or none for a companion file, and its description. */
  public OmeSet(Path opened, @Nullable TiffFile file, String description) throws IOException {
    this.opened = opened;
    master = opened;
    own = new OmeXml(description);
    ownUuid = own.root.getAttribute("UUID").trim();
    siblings = new Siblings(opened, ownUuid);
    if (file != null) {
      files.put(opened, file);
    }
  }

  public Source open() throws IOException {
    try {
      OmeXml xml = whole();
      List<Element> images = OmeXml.children(xml.root, "Pixels");
      if (images.isEmpty()) {
        throw new IOException("The OME description has no image. Export the file again.");
      }
      List<Set<Path>> parts = new ArrayList<>();
      List<Source.Reader<Hyperstack>> series = new ArrayList<>();
      for (Element image : images) {
        parts.add(parts(image, xml));
        series.add(() -> TiffSeries.explained(() -> stack(image, xml)));
      }
      if (!master.equals(opened) && parts.stream().noneMatch(each -> each.contains(opened))) {
        throw new IOException(
            "The set's description in "
                + FileNames.name(master)
                + " does not list this file. Give it back the name that it had.");
      }
      Source source = new Source(series, this);
      return parts.stream().allMatch(Collections.singleton(opened)::equals)
          ? source.noting(unlisted(images))
          : source.spreadOver(parts, opened);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** A part's own description only names the file that has the whole one. */
  private OmeXml whole() throws IOException {
    List<Element> pointers = OmeXml.children(own.root, "BinaryOnly");
    if (pointers.isEmpty()) {
      return own;
    }
    Element pointer = pointers.get(0);
    master =
        existing(
            siblings.require(
                pointer.getAttribute("MetadataFile"), pointer.getAttribute("UUID").trim()));
    return new OmeXml(
        isCompanion(master) ? companion(master) : file(master).pages.get(0).description());
  }

  static boolean isCompanion(Path file) {
    return FileNames.extension(file).matches("ome|xml");
  }

  public static String companion(Path file) throws IOException {
    if (Files.size(file) > Runtime.getRuntime().maxMemory() / 16) {
      throw new IOException(
          "The companion file " + FileNames.name(file) + " is too large to be a description.");
    }
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  private String unlisted(List<Element> images) {
    TiffFile file = files.get(opened);
    if (file == null) {
      return "";
    }
    long pages = file.pages.stream().filter(page -> !page.isReduced()).count();
    double described =
        images.stream()
            .mapToDouble(
                image ->
                    (double) OmeXml.whole(image, "SizeC", 1)
                        * OmeXml.whole(image, "SizeZ", 1)
                        * OmeXml.whole(image, "SizeT", 1))
            .sum();
    return pages > described
        ? String.format(
            "The file has %s pages, and its description only %s; the others were not read.",
            pages, (long) described)
        : "";
  }

  private Hyperstack stack(Element element, OmeXml xml) throws IOException {
    List<Element> runs = OmeXml.children(element, "TiffData");
    List<TiffPage> all = file(runs.isEmpty() ? master : part(runs.get(0), xml)).pages;
    long firstPage = runs.isEmpty() ? 0 : OmeXml.whole(runs.get(0), "IFD", 0);
    int samples = all.get((int) Math.min(all.size() - 1, firstPage)).samples();
    OmePixels pixels = new OmePixels(element, Math.max(1, samples));
    SortedMap<Long, TiffPage> byRank = new TreeMap<>();
    for (int i = 0; runs.isEmpty() && i < Math.min(all.size(), pixels.axes.planes()); i++) {
      byRank.put((long) i, all.get(i));
    }
    for (Element run : runs) {
      List<TiffPage> pages = file(part(run, xml)).pages;
      long first =
          pixels.rank(
              OmeXml.whole(run, "FirstC", 0),
              OmeXml.whole(run, "FirstZ", 0),
              OmeXml.whole(run, "FirstT", 0));
      long page = OmeXml.whole(run, "IFD", 0);
      long count =
          Math.min(
              pages.size() - page,
              OmeXml.whole(
                  run,
                  "PlaneCount",
                  OmeXml.whole(run, "NumPlanes", run.hasAttribute("IFD") ? 1 : pages.size())));
      for (int i = 0; i < count && first >= 0 && first + i < pixels.axes.planes(); i++) {
        byRank.put(first + i, pages.get((int) page + i));
      }
    }
    int found = new HashSet<>(byRank.values()).size();
    if (found < pixels.axes.planes()) {
      throw new IOException(
          String.format(
              "The OME-TIFF holds %s of its %s planes: it is truncated, or some are missing. Export it again.",
              found, pixels.axes.planes()));
    }
    // One of several positions is called after the file that holds it.
    Set<Path> parts = parts(element, xml);
    Path holder = parts.size() == 1 && files.containsKey(opened) ? parts.iterator().next() : opened;
    TiffImage image = new TiffImage(FileNames.name(holder), new ArrayList<>(byRank.values()), 1);
    return image.stack(pixels.apply(image.layout(), xml), pixels::rank);
  }

  /**
   * The files of an image. A plate has thousands, so their UUIDs are read only for the opened
   * file's own image and for a file that is missing.
   */
  private Set<Path> parts(Element image, OmeXml xml) throws IOException {
    List<Element> runs = OmeXml.children(image, "TiffData");
    Set<Path> parts = new HashSet<>();
    boolean checked = false;
    for (Element run : runs) {
      Path part =
          part(
              run,
              xml,
              (name, uuid) ->
                  uuid.equals(ownUuid) && !uuid.isEmpty() ? opened : siblings.named(name));
      checked |= part.equals(opened) || !Files.exists(part);
      parts.add(part);
    }
    if (checked) {
      parts.clear();
      for (Element run : runs) {
        // A part that only a file of another set is named after is refused when it is read.
        parts.add(
            part(
                run,
                xml,
                (name, uuid) ->
                    siblings.find(name, uuid).orElse(siblings.named(name + ".missing"))));
      }
    }
    return parts.isEmpty() ? Collections.singleton(master) : parts;
  }

  private interface Lookup {
    Path of(String name, String uuid) throws IOException;
  }

  private Path part(Element run, OmeXml xml) throws IOException {
    return part(run, xml, siblings::require);
  }

  /** A file that was renamed is recognised by its UUID, or by being the only one. */
  private Path part(Element run, OmeXml xml, Lookup lookup) throws IOException {
    List<Element> named = OmeXml.children(run, "UUID");
    String uuid = named.isEmpty() ? "" : named.get(0).getTextContent().trim();
    if (named.isEmpty()
        || uuid.equals(xml.root.getAttribute("UUID"))
        || !named.get(0).hasAttribute("FileName")) {
      return master;
    }
    return xml.fileNames.size() == 1 && files.containsKey(opened)
        ? opened
        : lookup.of(named.get(0).getAttribute("FileName"), uuid);
  }

  private static Path existing(Path part) throws IOException {
    if (!Files.isRegularFile(part)) {
      throw new IOException(
          "This OME-TIFF is one of a set, whose part "
              + FileNames.name(part)
              + " is missing from its folder.");
    }
    return part;
  }

  private TiffFile file(Path part) throws IOException {
    TiffFile file = files.get(part);
    if (file == null) {
      FileChannel channel = FileChannel.open(existing(part));
      try {
        if (!TiffFile.isTiff(channel)) {
          throw new IOException("It is not a TIFF file.");
        }
        file = new TiffFile(channel);
      } catch (IOException e) {
        channel.close();
        throw new IOException(
            "The part " + FileNames.name(part) + " cannot be read. " + e.getMessage(), e);
      }
      files.put(part, file);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    for (TiffFile file : files.values()) {
      file.close();
    }
  }
}
