package shearlet.commands;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Sheet;
import shearlet.image.StoredBand;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;
import shearlet.kernel.tiles.Job;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.tree.TreePlan;

/** One labelled picture of a decomposition: the bank by scale and direction, or the tree. */
final class Overview {
  private static final int TEXT = 22;
  private static final int LINE = 28;
  private static final int GAP = 8;
  private static final int COLUMNS = 8;

  /** The least width of a column, which its labels need. */
  private static final int NARROWEST = 11 * TEXT;

  /** Deeper levels of a tree have too many nodes to see. */
  private static final int MOST_NODES_A_ROW = 16;

  final Panels panels;
  private final CoefficientFormat format;
  private final List<StoredBand> bands;

  /** The same bands as nodes of the tree; empty for the bank. */
  private final List<TreePlan.Node> nodes;

  private final Hyperstack input;
  private final int plane;
  private final int pitch;

  /** Of the position on show, or else of the middle slice of the first frame. */
  Overview(Hyperstack input, CoefficientFormat format, List<StoredBand> bands, Job job) {
    this.input = input;
    this.format = format;
    this.bands = bands;
    nodes = format.isTree() ? format.plan().nodes() : Collections.emptyList();
    plane = input.typicalPosition();
    panels =
        new Panels(
            input,
            plane,
            IntStream.range(0, bands.size())
                .filter(i -> !format.isTree() || isDrawn(nodes.get(i)))
                .mapToObj(bands::get)
                .collect(Collectors.toList()),
            job);
    pitch = Math.max(NARROWEST, panels.size.width) + GAP;
  }

  /** To be called once the panels have been given the bands. */
  Sheet draw() {
    return format.isTree() ? tree() : bank();
  }

  /** The angles of a scale rise in reading order. */
  private Sheet bank() {
    int step = LINE + panels.size.height + GAP;
    int rows = 1 + (bands.size() - 1) / COLUMNS;
    Sheet sheet =
        new Sheet(GAP + COLUMNS * pitch, rows * step + format.scales * 2 * LINE + GAP, TEXT);
    panel(sheet, GAP, 0, "Image", panels.source());
    panel(sheet, GAP + pitch, 0, "Low-pass", panels.of(bands.get(bands.size() - 1)));
    legend(sheet, GAP + 2 * pitch + TEXT, "The angle is that of the structures in a band.");
    int top = step;
    for (int scale = 1; scale <= format.scales; scale++) {
      int own = scale;
      List<StoredBand> row = Lists.filter(bands, band -> band.scale == own);
      sheet.text(
          "Scale " + scale + ": periods of " + periods(scale),
          GAP,
          top + 3 * LINE / 2,
          Sheet.Anchor.START);
      top += 2 * LINE;
      sheet.line(GAP, top - GAP / 2, sheet.width - GAP, top - GAP / 2);
      for (int i = 0; i < row.size(); i++) {
        detail(sheet, GAP + i % COLUMNS * pitch, top + i / COLUMNS * step, "", row.get(i));
      }
      top += row.size() / COLUMNS * step;
    }
    return sheet;
  }

  private String periods(int scale) {
    AxisScale ruler = input.layout.calibration().x;
    double shortest = Math.abs(ruler.step) * (1 << scale);
    return Numbers.rounded(shortest) + " to " + Numbers.rounded(2 * shortest) + " " + ruler.unit;
  }

  /** The cones lie under each other, each with its root at the top. */
  private Sheet tree() {

    int levels =
        nodes.stream()
            .filter(this::isDrawn)
            .filter(node -> !node.coarse)
            .mapToInt(node -> node.path.length())
            .max()
            .orElse(0);
    int leaves = rowOf(nodes.get(0).cone, levels).size();
    int step = 3 * LINE + panels.size.height;
    Sheet sheet =
        new Sheet(
            GAP + Math.max(leaves, COLUMNS) * pitch,
            step * (1 + levels) * format.plan().cones.size(),
            TEXT);
    int top = 0;
    for (Cone cone : format.plan().cones) {
      int middle = (sheet.width - pitch + GAP) / 2;
      panel(sheet, middle, top, "Image, " + cone + " cone", panels.source());
      for (int i = 0; i < nodes.size(); i++) {
        if (nodes.get(i).cone == cone && nodes.get(i).coarse && isDrawn(nodes.get(i))) {
          panel(sheet, GAP, top, "Coarse samples", panels.of(bands.get(i)));
        }
      }
      for (int level = 1; level <= levels; level++) {
        top += step;
        level(sheet, top, rowOf(cone, level), Math.max(1, rowOf(cone, level - 1).size()));
      }
      top += step;
    }
    legend(
        sheet,
        sheet.width / 2 + pitch,
        levels < format.scales
            ? "Levels 1 to " + levels + " of " + format.scales + " are drawn."
            : "Edges at a path's angle leave least detail.");
    return sheet;
  }

  private void level(Sheet sheet, int top, List<Integer> row, int parents) {
    for (int i = 0; i < row.size(); i++) {
      int middle = (2 * i + 1) * sheet.width / (2 * row.size());
      int parent = (2 * (i * parents / row.size()) + 1) * sheet.width / (2 * parents);
      sheet.line(parent, top - 2 * LINE + GAP / 2, middle, top - GAP / 2);
      String path = nodes.get(row.get(i)).path.toString();
      detail(sheet, middle - (pitch - GAP) / 2, top, path + ": ", bands.get(row.get(i)));
    }
  }

  /** The numbers of one level's details. */
  private List<Integer> rowOf(Cone cone, int level) {

    return IntStream.range(0, nodes.size())
        .filter(
            i ->
                nodes.get(i).cone == cone
                    && !nodes.get(i).coarse
                    && nodes.get(i).path.length() == level)
        .boxed()
        .collect(Collectors.toList());
  }

  /** The coarse samples of all paths look alike, so the first stand for them. */
  private boolean isDrawn(TreePlan.Node node) {
    List<Integer> row = rowOf(node.cone, node.path.length());
    return node.coarse
        ? nodes.get(row.get(0)).path.toString().equals(node.path.toString())
        : row.size() <= MOST_NODES_A_ROW;
  }

  private void legend(Sheet sheet, int x, String last) {
    int[] position = input.position(plane / input.layout.colours());
    Axes whole = input.source().axes();
    String[] lines = {
      input.title()
          + (whole.slices > 1 ? ", slice " + (position[1] + 1) : "")
          + (whole.frames > 1 ? ", frame " + (position[2] + 1) : ""),
      "Mid-grey is 0. The bands of a scale share their contrast.",
      last
    };
    for (int i = 0; i < lines.length; i++) {
      sheet.text(lines[i], x, (i + 1) * LINE - GAP, Sheet.Anchor.START);
    }
  }

  /** A panel whose label ends with its angle, and a stroke in that direction. */
  private void detail(Sheet sheet, int x, int y, String name, StoredBand band) {
    panel(sheet, x, y, name + Math.round(band.angle) + "°", panels.of(band));
    int dx = (int) Math.round(TEXT / 2.0 * StrictMath.cos(Math.toRadians(band.angle)));
    int dy = (int) Math.round(TEXT / 2.0 * StrictMath.sin(Math.toRadians(band.angle)));
    int centre = x + pitch - GAP - TEXT / 2;
    sheet.line(centre - dx, y + LINE / 2 + dy, centre + dx, y + LINE / 2 - dy);
  }

  private void panel(Sheet sheet, int x, int y, String label, int[] colours) {
    int middle = x + (pitch - GAP) / 2;
    sheet.text(label, middle, y + LINE - GAP, Sheet.Anchor.MIDDLE);
    sheet.picture(panels.size.shift(middle - panels.size.width / 2, y + LINE), colours);
  }
}
