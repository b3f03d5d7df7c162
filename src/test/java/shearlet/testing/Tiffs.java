package shearlet.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.zip.DeflaterOutputStream;

/** Writes TIFF files tag by tag, from the specification and with none of the product's code. */
public final class Tiffs {
  public static final int UNSIGNED = 1;
  public static final int SIGNED = 2;
  public static final int FLOATING = 3;
  public static final int PLAIN = 1;
  public static final int DEFLATE = 8;
  public static final int PACK_BITS = 32773;
  public static final int LZMA = 34925;
  public static final int ZSTANDARD = 50000;

  private static final int TILE = 16;

  private final int width;
  private final int height;
  private final Map<Integer, long[]> tags = new TreeMap<>();
  private final Map<Integer, Field> fields = new TreeMap<>();
  private int colours = 1;
  private UnaryOperator<byte[]> packer;
  private int bits = 16;
  private int format = UNSIGNED;
  private int compression = PLAIN;
  private boolean tiled;
  private boolean big;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private String description = "";

  private record Field(int type, int count, byte[] bytes) {}

  /** The value of a pixel of a page; with colours, each of them counts as a page. */
  public interface Values {
    double at(int x, int y, int page);
  }

  public Tiffs(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public Tiffs samples(int depth, int kind) {
    bits = depth;
    format = kind;
    return this;
  }

  public Tiffs compressed(int method) {
    compression = method;
    return this;
  }

  /** With strips that a test has packed itself. */
  public Tiffs compressed(int method, UnaryOperator<byte[]> packing) {
    packer = packing;
    return compressed(method);
  }

  /** Interleaved RGB, or with 4 samples RGB and alpha. */
  public Tiffs inColour(int samples) {
    colours = samples;
    return tag(262, 2).tag(277, samples);
  }

  /** Sets a tag of any type to some little-endian 32-bit numbers. */
  public Tiffs field(int id, int type, int count, int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    fields.put(id, new Field(type, count, bytes.array()));
    return this;
  }

  public Tiffs laidOut(boolean inTiles, boolean bigTiff, ByteOrder byteOrder) {
    tiled = inTiles;
    big = bigTiff;
    order = byteOrder;
    return this;
  }

  public Tiffs described(String text) {
    description = text;
    return this;
  }

  /** Sets a tag, whatever the pixels are. */
  public Tiffs tag(int id, long value) {
    tags.put(id, new long[] {value});
    return this;
  }

  public Path write(Path file, int pages, Values values) throws IOException {
    ByteBuffer out =
        ByteBuffer.allocate(
                (1 << 16) + pages * (width + TILE) * (height + TILE) * colours * bits / 4)
            .order(order);
    out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949))
        .putShort((short) (big ? 43 : 42));
    if (big) {
      out.putShort((short) 8).putShort((short) 0);
    }
    int link = out.position();
    offset(out, 0);
    for (int page = 0; page < pages; page++) {
      link = directory(out, link, pixels(out, page, values), page == 0 ? description : "");
    }
    return Files.write(file, Arrays.copyOf(out.array(), out.position()));
  }

  private Map<Integer, long[]> pixels(ByteBuffer out, int page, Values values) throws IOException {
    int across = tiled ? TILE : width;
    int down = tiled ? TILE : height;
    List<long[]> blocks = new ArrayList<>();
    for (int top = 0; top < height; top += down) {
      for (int left = 0; left < width; left += across) {
        ByteBuffer block = ByteBuffer.allocate(across * down * colours * bits / 8).order(order);
        for (int i = 0; i < across * down * colours; i++) {
          int pixel = i / colours;
          sample(
              block,
              values.at(left + pixel % across, top + pixel / across, page * colours + i % colours));
        }
        byte[] packed = packer == null ? pack(block.array()) : packer.apply(block.array());
        blocks.add(new long[] {out.position(), packed.length});
        out.put(packed);
      }
    }
    Map<Integer, long[]> all = new TreeMap<>();
    Map.of(256, width, 257, height, 258, bits, 259, compression, 262, 1, 277, 1, 339, format)
        .forEach((id, value) -> all.put(id, new long[] {value}));
    (tiled ? List.of(322, 323) : List.of(278)).forEach(id -> all.put(id, new long[] {down}));
    all.put(tiled ? 324 : 273, blocks.stream().mapToLong(block -> block[0]).toArray());
    all.put(tiled ? 325 : 279, blocks.stream().mapToLong(block -> block[1]).toArray());
    all.put(258, LongStream.generate(() -> bits).limit(colours).toArray());
    all.putAll(tags);
    return all;
  }

  private void sample(ByteBuffer block, double value) {
    switch (bits) {
      case 8 -> block.put((byte) (long) value);
      case 16 -> block.putShort((short) (long) value);
      case 32 ->
          block.putInt(
              format == FLOATING ? Float.floatToIntBits((float) value) : (int) (long) value);
      default -> block.putLong(format == FLOATING ? Double.doubleToLongBits(value) : (long) value);
    }
  }

  private byte[] pack(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (compression == DEFLATE) {
      try (OutputStream deflater = new DeflaterOutputStream(packed)) {
        deflater.write(plain);
      }
    } else if (compression == LZMA) {
      try (OutputStream xz =
          new org.tukaani.xz.XZOutputStream(packed, new org.tukaani.xz.LZMA2Options(0))) {
        xz.write(plain);
      }
    } else if (compression == ZSTANDARD) {
      byte[] room = new byte[2 * plain.length + 100];
      packed.write(
          room,
          0,
          new io.airlift.compress.zstd.ZstdCompressor()
              .compress(plain, 0, plain.length, room, 0, room.length));
    } else if (compression == PACK_BITS) {
      for (int at = 0; at < plain.length; at += 8) {
        packed.write(Math.min(8, plain.length - at) - 1);
        packed.write(plain, at, Math.min(8, plain.length - at));
      }
    } else {
      packed.write(plain);
    }
    return packed.toByteArray();
  }

  /** Writes the long values and then the entries; gives the place of the link to the next page. */
  private int directory(ByteBuffer out, int link, Map<Integer, long[]> numbers, String text) {
    Map<Integer, byte[]> entries = new TreeMap<>();
    numbers.forEach(
        (id, values) -> {
          boolean small = Set.of(258, 259, 262, 277, 296, 339).contains(id);
          ByteBuffer bytes = ByteBuffer.allocate(values.length * (small ? 2 : 4)).order(order);
          for (long value : values) {
            if (small) {
              bytes.putShort((short) value);
            } else {
              bytes.putInt((int) value);
            }
          }
          entries.put(id, entry(out, id, small ? 3 : 4, values.length, bytes.array()));
        });
    fields.forEach(
        (id, field) -> entries.put(id, entry(out, id, field.type, field.count, field.bytes)));
    if (!text.isEmpty()) {
      byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
      entries.put(270, entry(out, 270, 2, bytes.length, bytes));
    }
    out.position(out.position() + out.position() % 2);
    offset(out.duplicate().order(order).position(link), out.position());
    if (big) {
      out.putLong(entries.size());
    } else {
      out.putShort((short) entries.size());
    }
    entries.values().forEach(out::put);
    int next = out.position();
    offset(out, 0);
    return next;
  }

  private byte[] entry(ByteBuffer out, int id, int type, int count, byte[] value) {
    ByteBuffer entry =
        ByteBuffer.allocate(big ? 20 : 12).order(order).putShort((short) id).putShort((short) type);
    offset(entry, count);
    if (value.length <= entry.remaining()) {
      entry.put(value);
    } else {
      offset(entry, out.position());
      out.put(value);
    }
    return entry.array();
  }

  private void offset(ByteBuffer out, int value) {
    if (big) {
      out.putLong(value);
    } else {
      out.putInt(value);
    }
  }
}
