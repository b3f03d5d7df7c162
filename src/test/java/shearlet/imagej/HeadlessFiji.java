package shearlet.imagej;

import ij.IJ;
import net.imagej.patcher.LegacyInjector;

/**
 * Runs a macro's file as Fiji's {@code --headless} does: in an ImageJ that its patcher has changed.
 */
final class HeadlessFiji {
  private HeadlessFiji() {}

  public static void main(String[] arguments) {
    LegacyInjector.preinit();
    IJ.runMacroFile(arguments[0], arguments[1]);
    System.exit(0);
  }
}
