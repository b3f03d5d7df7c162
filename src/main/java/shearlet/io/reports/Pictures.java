package shearlet.io.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import shearlet.image.Sheet;
import shearlet.kernel.geometry.Box;

/** Turns drawings into pixels, and those into PNG files. */
public final class Pictures {
  private Pictures() {}

  public static BufferedImage of(Sheet sheet) {
    BufferedImage image = new BufferedImage(sheet.width, sheet.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, sheet.width, sheet.height);
    graphics.setColor(Color.BLACK);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, sheet.textSize));
    graphics.setStroke(new BasicStroke(sheet.textSize / 10f));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    sheet.drawWith(
        new Sheet.Pen() {
          @Override
          public void picture(Box box, int[] colours) {
            image.setRGB(box.x, box.y, box.width, box.height, colours, 0, box.width);
          }

          @Override
          public void line(int fromX, int fromY, int toX, int toY) {
            graphics.drawLine(fromX, fromY, toX, toY);
          }

          @Override
          public void text(String text, int x, int y, Sheet.Anchor anchor) {
            int length = graphics.getFontMetrics().stringWidth(text);
            int before =
                anchor == Sheet.Anchor.START ? 0 : anchor == Sheet.Anchor.END ? length : length / 2;
            graphics.drawString(text, x - before, y);
          }
        });
    graphics.dispose();
    return image;
  }

  /** Draws a picture, which needs fonts, and gives its file's bytes. */
  public static byte[] png(Supplier<BufferedImage> drawing) throws IOException {
    Fonts.require("the plot or overview");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(drawing.get(), "png", stream);
    }
    return bytes.toByteArray();
  }
}
