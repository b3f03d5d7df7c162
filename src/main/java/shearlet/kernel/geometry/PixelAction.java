package shearlet.kernel.geometry;

/** Something that is done at a pixel. */
@FunctionalInterface
public interface PixelAction {
  void at(int x, int y);
}
