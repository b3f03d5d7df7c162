package shearlet.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import shearlet.kernel.geometry.Box;

/** A drawing of pictures, lines and text on white, which a host turns into pixels. */
public final class Sheet {
  public final int width;
  public final int height;

  /** The size of its text, in pixels. */
  public final int textSize;

  private final List<Consumer<Pen>> marks = new ArrayList<>();

  /** Where text lies along its line, beside the point that places it. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** What a host draws with. Lines and text are black. */
  public interface Pen {
    /** Fills a box with colours 0xRRGGBB, in reading order. */
    void picture(Box box, int[] colours);

    void line(int fromX, int fromY, int toX, int toY);

    /** One line of text, whose letters stand on row y. */
    void text(String text, int x, int y, Anchor anchor);
  }

  public Sheet(int width, int height, int textSize) {
    this.width = width;
    this.height = height;
    this.textSize = textSize;
  }

  public void picture(Box box, int[] colours) {
    marks.add(pen -> pen.picture(box, colours));
  }

  public void line(int fromX, int fromY, int toX, int toY) {
    marks.add(pen -> pen.line(fromX, fromY, toX, toY));
  }

  public void text(String text, int x, int y, Anchor anchor) {
    marks.add(pen -> pen.text(text, x, y, anchor));
  }

  /** Draws the marks in the order in which they were made. */
  public void drawWith(Pen pen) {
    marks.forEach(mark -> mark.accept(pen));
  }
}
