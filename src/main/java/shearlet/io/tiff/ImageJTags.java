package shearlet.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.io.rois.ImageRois;
import shearlet.kernel.lists.Lists;

/**
 * ImageJ's two private TIFF tags: a list of byte counts, and the Info text, labels, LUTs,
 * properties and ROIs they measure.
 */
final class ImageJTags {
  static final int COUNTS_TAG = 50838;
  static final int DATA_TAG = 50839;

  /** Four letters each: IJIJ, info, labl, rang, luts, prop, over, and roi with a space. */
  private static final int MAGIC = 0x494a494a;

  private static final int INFO = 0x696e666f;
  private static final int LABELS = 0x6c61626c;
  private static final int RANGES = 0x72616e67;
  private static final int LUTS = 0x6c757473;
  private static final int PROPERTIES = 0x70726f70;
  private static final int OVERLAY = 0x6f766572;
  private static final int SELECTION = 0x726f6920;

  private ImageJTags() {}

  /** The layout with what a page's tags add to it. */
  static Layout apply(TiffPage page, ByteOrder order, Layout layout) {
    Map<Integer, List<byte[]>> blocks = read(page, order);
    Function<byte[], String> text =
        bytes -> ByteBuffer.wrap(bytes).order(order).asCharBuffer().toString();
    List<String> labels = Lists.map(blocks.getOrDefault(LABELS, Collections.emptyList()), text);
    List<String> info = Lists.map(blocks.getOrDefault(INFO, Collections.emptyList()), text);
    List<byte[]> luts = blocks.getOrDefault(LUTS, layout.display().luts(1));
    List<byte[]> ranges = blocks.getOrDefault(RANGES, Collections.emptyList());
    double[] ends =
        ranges.isEmpty()
            ? layout.display().range(0)
            : ends(ranges.get(0), order, layout.encoding().offset());
    Display display =
        Display.of(
            Lists.filter(luts, lut -> lut.length == Display.LUT_BYTES), layout.display().mode);
    List<String> properties =
        Lists.map(blocks.getOrDefault(PROPERTIES, Collections.emptyList()), text);
    return layout
        .withMetadata(layout.metadata().withProperties(properties))
        .withInfo(info.isEmpty() ? "" : info.get(0))
        .withLabels(plane -> plane < labels.size() ? labels.get(plane) : "")
        .withDisplay(display.withRanges(ends));
  }

  static Optional<ImageRois> rois(TiffPage page, ByteOrder order) throws IOException {
    Map<Integer, List<byte[]>> blocks = read(page, order);
    return blocks.containsKey(OVERLAY) || blocks.containsKey(SELECTION)
        ? Optional.of(
            ImageRois.decode(
                blocks.getOrDefault(OVERLAY, Collections.emptyList()),
                blocks.getOrDefault(SELECTION, Collections.emptyList())))
        : Optional.empty();
  }

  private static double[] ends(byte[] bytes, ByteOrder order, int offset) {
    double[] ends = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).order(order).asDoubleBuffer().get(ends);
    return Arrays.stream(ends).map(end -> end - offset).toArray();
  }

  private static Map<Integer, List<byte[]>> read(TiffPage page, ByteOrder order) {
    Map<Integer, List<byte[]>> blocks = new HashMap<>();
    double[] counts = page.numbers(COUNTS_TAG);
    byte[] data = page.bytes(DATA_TAG);
    ByteBuffer header = ByteBuffer.wrap(data).order(order);
    if (counts.length == 0
        || data.length < Arrays.stream(counts).sum()
        || data.length < Integer.BYTES
        || header.getInt() != MAGIC) {
      return blocks;
    }
    int block = 1;
    int at = (int) counts[0];
    while (header.position() + 2 * Integer.BYTES <= counts[0]) {
      List<byte[]> ofType = blocks.computeIfAbsent(header.getInt(), type -> new ArrayList<>());
      for (int left = header.getInt(); left > 0 && block < counts.length; left--) {
        int end = at + (int) counts[block++];
        ofType.add(Arrays.copyOfRange(data, at, end));
        at = end;
      }
    }
    return blocks;
  }

  /** The blocks for a result, big-endian; the first is the header that lists the others. */
  static List<byte[]> of(Layout layout, @Nullable ImageRois rois) {
    Map<Integer, List<byte[]>> blocks = new LinkedHashMap<>();
    int channels = layout.axes().channels;
    blocks.put(INFO, Collections.singletonList(chars(layout.info())));
    List<byte[]> labels =
        Lists.generate(layout.axes().planes(), plane -> chars(layout.label(plane)));
    if (labels.stream().anyMatch(label -> label.length > 0)) {
      blocks.put(LABELS, labels);
    }
    if (channels > 1 && layout.display().hasRange()) {
      ByteBuffer ranges = ByteBuffer.allocate(channels * 2 * Double.BYTES);
      IntStream.range(0, channels)
          .forEach(
              channel -> Arrays.stream(layout.storedRange(channel)).forEach(ranges::putDouble));
      blocks.put(RANGES, Collections.singletonList(ranges.array()));
    }
    if (channels > 1 && !layout.display().luts(channels).isEmpty()) {
      blocks.put(LUTS, layout.display().luts(channels));
    }
    if (rois != null) {
      blocks.put(SELECTION, rois.encodeSelection());
      blocks.put(OVERLAY, rois.encodeOverlay());
    }
    blocks.put(PROPERTIES, Lists.map(layout.metadata().properties, ImageJTags::chars));
    blocks.values().removeIf(List::isEmpty);
    ByteBuffer header = ByteBuffer.allocate(Integer.BYTES * (1 + 2 * blocks.size())).putInt(MAGIC);
    List<byte[]> all = new ArrayList<>(Collections.singletonList(header.array()));
    blocks.forEach(
        (type, ofType) -> {
          header.putInt(type).putInt(ofType.size());
          all.addAll(ofType);
        });
    return all;
  }

  private static byte[] chars(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
    bytes.asCharBuffer().put(text);
    return bytes.array();
  }
}
