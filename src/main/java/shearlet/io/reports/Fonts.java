package shearlet.io.reports;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;

/** A server's Java may have no fonts. What it then throws depends on its version. */
public final class Fonts {
  private Fonts() {}

  /** Refuses to go on without fonts; {@code needer} is what the user can leave out instead. */
  public static void require(String needer) throws IOException {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1)
          .getStringBounds("x", new FontRenderContext(null, false, false));
    } catch (RuntimeException | Error e) {
      throw new IOException(
          "This Java cannot draw text. Install fontconfig and a font, or leave out " + needer + ".",
          e);
    }
  }
}
