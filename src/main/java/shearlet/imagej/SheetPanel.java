package shearlet.imagej;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Panel;
import java.awt.image.BufferedImage;
import shearlet.image.Sheet;
import shearlet.io.reports.Pictures;

/** Shows a drawing in a dialog. Later drawings must have the size of the first. */
final class SheetPanel extends Panel {
  private static final long serialVersionUID = 1;

  private transient BufferedImage picture;

  SheetPanel(Sheet first) {
    picture = Pictures.of(first);
    setPreferredSize(new Dimension(first.width, first.height));
  }

  void display(Sheet sheet) {
    picture = Pictures.of(sheet);
    repaint();
  }

  @Override
  public void paint(Graphics graphics) {
    graphics.drawImage(picture, 0, 0, null);
  }

  /** Clearing the panel first would flicker. */
  @Override
  public void update(Graphics graphics) {
    paint(graphics);
  }
}
