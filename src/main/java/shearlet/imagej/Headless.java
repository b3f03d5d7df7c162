package shearlet.imagej;

import java.awt.GraphicsEnvironment;
import shearlet.options.UsageException;

/** Fiji's --headless mode, in which there are images but no table windows, plots or ROI Manager. */
final class Headless {
  private Headless() {}

  static boolean isOn() {
    return GraphicsEnvironment.isHeadless();
  }

  /** Throws, without a display, for something that needs one. */
  static void refuse(String what, String remedy) {
    if (isOn()) {
      throw new UsageException(
          what + " needs the ROI Manager, which does not exist without a display. " + remedy);
    }
  }
}
