package shearlet.imagej;

import ij.IJ;
import net.imagej.patcher.LegacyInjector;

/**
 * Runs macros' files as Fiji's {@code --headless} does: in an ImageJ that its patcher has changed.
 */
final class HeadlessFiji {
  private HeadlessFiji() {}

  public static void main(String[] arguments) {
    LegacyInjector.preinit();
    // As a pool would, it runs them one after the other on one thread.
    for (int i = 0; i < arguments.length - 1; i++) {
      IJ.runMacroFile(arguments[i], arguments[arguments.length - 1]);
    }
    System.exit(0);
  }
}
