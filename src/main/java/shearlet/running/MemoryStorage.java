package shearlet.running;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;

/** Keeps results as one array a plane, of the kinds that ImageJ uses. */
public final class MemoryStorage implements Storage {
  private final Map<String, List<Object>> results = new HashMap<>();

  @Override
  public IntFunction<Sink> allocate(String role, Layout layout) {
    int width = layout.axes().width;
    Encoding encoding = layout.encoding();
    List<Object> arrays =
        Lists.generate(
            layout.stored().axes().planes(),
            plane -> encoding.newArray(width * layout.axes().height));
    results.put(role, arrays);
    if (layout.isPacked()) {
      return plane -> colourSink((int[]) arrays.get(plane / 3), width, 16 - 8 * (plane % 3));
    }
    return plane ->
        (box, from) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            encoding.store(
                from.row(y), from.column(box.x), box.width, arrays.get(plane), y * width + box.x);
          }
        };
  }

  private Sink colourSink(int[] packed, int width, int shift) {
    return (box, from) -> {
      synchronized (this) {
        for (int y = box.y; y < box.bottom(); y++) {
          for (int x = box.x; x < box.right(); x++) {
            packed[y * width + x] |=
                Encoding.OPAQUE | (Encoding.clip(from.get(x, y), 0xff) << shift);
          }
        }
      }
    };
  }

  /** The planes of a result; none if it is not kept here. */
  public List<Object> arrays(String role) {
    return results.getOrDefault(role, Collections.emptyList());
  }
}
