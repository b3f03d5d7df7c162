package shearlet.commands;

import java.util.Arrays;
import shearlet.image.Sheet;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.settings.FilterSettings;
import shearlet.transforms.bank.Wedges;

/**
 * The bands as wedges that point along their structures, each coloured by its gain. The low-pass is
 * in the middle and the finest scale outermost; all scales are drawn equally wide.
 */
final class GainDiagram {
  private static final int SIDE = 121;
  private static final int TEXT = 12;
  private static final int WIDTH = 345;
  private static final int BORDER = 0x808080;

  private GainDiagram() {}

  static Sheet of(FilterSettings settings, Wedges wedges, PixelShape shape) {
    float[] gains = settings.gains(wedges, shape);
    Box plane = new Box(4, 3 * TEXT / 2, SIDE, SIDE);
    int[] colours = new int[SIDE * SIDE];
    Box.ofSize(SIDE, SIDE)
        .forEach(
            (x, y) -> {
              int band = band(wedges, x, y);
              boolean border = band != band(wedges, x + 1, y) || band != band(wedges, x, y + 1);
              colours[y * SIDE + x] = border ? BORDER : colour(gains[band]);
            });
    Sheet sheet = new Sheet(WIDTH, plane.bottom() + 4, TEXT);
    sheet.picture(plane, colours);
    sheet.text("90°", plane.x + SIDE / 2, plane.y - 4, Sheet.Anchor.MIDDLE);
    sheet.text("0°", plane.right() + 3, plane.y + (SIDE + TEXT) / 2, Sheet.Anchor.START);
    sheet.text(Math.round(shape.angle(1, 1)) + "°", plane.x, plane.y - 4, Sheet.Anchor.START);
    sheet.text(Math.round(shape.angle(1, -1)) + "°", plane.right(), plane.y - 4, Sheet.Anchor.END);
    int left = plane.right() + 3 * TEXT;
    String[] names = {"dropped", "kept as it is", "strengthened"};
    for (int i = 0; i < names.length; i++) {
      int[] swatch = new int[TEXT * TEXT];
      Arrays.fill(swatch, colour(i * i));
      int top = plane.y + i * 3 * TEXT / 2;
      sheet.picture(new Box(left, top, TEXT, TEXT), swatch);
      sheet.text(names[i], left + 3 * TEXT / 2, top + TEXT - 1, Sheet.Anchor.START);
    }
    sheet.text(
        "Wedges lie along structures", left, plane.bottom() - 7 * TEXT / 2, Sheet.Anchor.START);
    sheet.text("Middle: the background", left, plane.bottom() - 2 * TEXT, Sheet.Anchor.START);
    sheet.text("Rim: the finest scale", left, plane.bottom() - TEXT / 2, Sheet.Anchor.START);
    return sheet;
  }

  private static int band(Wedges wedges, int x, int y) {
    double u = Math.min(x, SIDE - 1) - SIDE / 2.0 + 0.25;
    double v = Math.min(y, SIDE - 1) - SIDE / 2.0 + 0.25;
    int ring = (int) (Math.max(Math.abs(u), Math.abs(v)) * 2 / SIDE * (wedges.scales + 1));
    return ring == 0 ? wedges.lowPass() : wedges.band(wedges.scales - ring, u, v);
  }

  /** From black at 0 to pale grey at 1, and on through yellow to orange. */
  private static int colour(double gain) {
    if (gain <= 1) {
      return 0x010101 * (int) (0xd8 * gain);
    }
    double green = 0x70 + 0x80 / gain;
    double blue = 0xa0 / (gain * gain);
    return 0xff0000 | (int) green << 8 | (int) blue;
  }
}
