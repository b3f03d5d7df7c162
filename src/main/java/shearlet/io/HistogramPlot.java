package shearlet.io;

import ij.gui.Plot;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import shearlet.image.Table;

/** Draws the table of directions: a grey line for each plane, under their mean. */
public final class HistogramPlot {
  private static final int MOST_LINES = 50;

  private HistogramPlot() {}

  public static Plot of(String title, Table histogram) {
    double[] shares = Arrays.stream(histogram.column("Share")).map(share -> 100 * share).toArray();
    double[] angles = Arrays.stream(histogram.column("Angle")).distinct().toArray();
    int planes = shares.length / angles.length;
    Plot plot = new Plot(title, "Angle (degrees, 0 is horizontal)", "Share per degree (%)");
    plot.setColor(Color.LIGHT_GRAY);
    double[] mean = new double[angles.length];
    for (int plane = 0; plane < planes; plane++) {
      double[] line =
          Arrays.copyOfRange(shares, plane * angles.length, (plane + 1) * angles.length);
      Arrays.setAll(mean, i -> mean[i] + line[i] / planes);
      if (planes > 1 && planes <= MOST_LINES) {
        plot.add("line", angles, line);
      }
    }
    plot.setColor(Color.BLUE);
    plot.setLineWidth(2);
    plot.add("line", angles, mean);
    plot.setLineWidth(1);
    plot.setLimits(
        -90, 90, 0, 1.1 * Arrays.stream(planes <= MOST_LINES ? shares : mean).max().orElse(1));
    return plot;
  }

  public static byte[] png(Table histogram) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(of("Directions", histogram).getProcessor().getBufferedImage(), "png", stream);
    } catch (LinkageError | InternalError e) {
      throw new IOException(
          "This Java cannot draw text ("
              + e.getMessage()
              + "). Install fontconfig and a font, or leave the plot out.",
          e);
    }
    return bytes.toByteArray();
  }
}
