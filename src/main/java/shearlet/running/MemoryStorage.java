package shearlet.running;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.PlaneArrays;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;

/** Keeps results as one array a plane, of the kinds that ImageJ uses. */
public final class MemoryStorage implements Storage {
  private final Map<String, List<Object>> results = new HashMap<>();

  @Override
  public Hyperstack allocate(String role, Layout layout) {
    List<Object> arrays =
        Lists.generate(
            layout.stored().axes().planes(),
            plane -> layout.encoding().newArray(layout.axes().width * layout.axes().height));
    results.put(role, arrays);
    return PlaneArrays.wrap(layout, arrays);
  }

  /** The planes of a result; none if it is not kept here. */
  public List<Object> arrays(String role) {
    return results.getOrDefault(role, Collections.emptyList());
  }
}
