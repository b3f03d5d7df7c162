package shearlet.image;

import shearlet.kernel.pixels.Sink;

/** Where results are kept: in memory, in files, or in the caller's image. */
@FunctionalInterface
public interface Storage {
  /** The role of the main image or table. */
  String MAIN = "";

  Storage NOWHERE = (role, layout) -> Hyperstack.writing(layout, plane -> Sink.nowhere());

  /** Makes room for a result that starts as zeros, or refuses it. */
  Hyperstack allocate(String role, Layout layout);
}
