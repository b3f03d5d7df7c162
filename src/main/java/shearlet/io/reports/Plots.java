package shearlet.io.reports;

import ij.gui.Plot;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;

/** Plots of tables by angle. */
public final class Plots {
  private static final int MOST_LINES = 50;

  private static final String ANGLE = "Angle (degrees, 0 is horizontal)";

  /** Okabe and Ito's colours, which stay apart for the colour-blind. */
  private static final int[] SCALE_COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9
  };

  private Plots() {}

  /** Plots a table of directions, or each channel of a table of bands. */
  public static List<Plot> of(String title, Table table) {
    if (!table.columns.contains("Energy")) {
      return Collections.singletonList(directions(title, table));
    }
    int[] channels = Arrays.stream(table.column("C")).mapToInt(c -> (int) c).distinct().toArray();
    return Lists.map(
        channels,
        channel -> {
          Plot plot = energies(title, table, channel);
          if (channels.length > 1) {
            plot.addLabel(0, 0, "Channel " + channel);
          }
          return plot;
        });
  }

  /** Those plots in one picture, each under the last. */
  public static BufferedImage picture(Table table) {
    List<ImageProcessor> plots = Lists.map(of("", table), Plot::getProcessor);
    int height = plots.get(0).getHeight();
    ImageProcessor all = new ColorProcessor(plots.get(0).getWidth(), plots.size() * height);
    for (int i = 0; i < plots.size(); i++) {
      all.insert(plots.get(i), 0, i * height);
    }
    return all.getBufferedImage();
  }

  /** A line for each scale, as the mean over the channel's planes. */
  private static Plot energies(String title, Table bands, int channel) {
    double[] channels = bands.column("C");
    double[] scales = bands.column("Scale");
    double[] angles = bands.column("Angle");
    double[] preferences = bands.column("Preference");
    Map<Integer, Map<Double, Double>> lines =
        IntStream.range(0, scales.length)
            .filter(i -> channels[i] == channel && !Double.isNaN(preferences[i]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> (int) scales[i],
                    TreeMap::new,
                    Collectors.groupingBy(
                        i -> angles[i],
                        TreeMap::new,
                        Collectors.averagingDouble(i -> preferences[i]))));
    Plot plot = new Plot(title, ANGLE, "Energy (1 without a preferred direction)");
    plot.setLineWidth(2);
    double highest = 1;
    for (Map.Entry<Integer, Map<Double, Double>> line : lines.entrySet()) {
      plot.setColor(new Color(SCALE_COLOURS[line.getKey() - 1]));
      plot.add(
          "line",
          Lists.doubles(line.getValue().keySet(), angle -> angle),
          Lists.doubles(line.getValue().values(), mean -> mean));
      highest = Math.max(highest, Collections.max(line.getValue().values()));
    }
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    plot.addLegend(
        lines.keySet().stream().map(scale -> "Scale " + scale).collect(Collectors.joining("\n")));
    plot.setLimits(-90, 90, 0, 1.1 * highest);
    return plot;
  }

  /** A grey line for each plane, under their mean. */
  private static Plot directions(String title, Table histogram) {
    double[] shares = Arrays.stream(histogram.column("Share")).map(share -> 100 * share).toArray();
    double[] angles = Arrays.stream(histogram.column("Angle")).distinct().toArray();
    int planes = shares.length / angles.length;
    Plot plot = new Plot(title, ANGLE, "Share per degree (%)");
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
}
