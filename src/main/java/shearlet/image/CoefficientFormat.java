package shearlet.image;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.DecomposeSettings;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.subdivision.TypedList;
import shearlet.transforms.tree.Tree;
import shearlet.transforms.tree.TreePlan;

/**
 * How coefficients lie in a stack, and the Info entries that say so. Saved files depend on every
 * detail here: a change needs a new {@link #VERSION}, and {@link #read} must still take the old
 * ones.
 */
public final class CoefficientFormat {

  private static final int VERSION = 1;
  private static final String LABEL_SEPARATOR = " | ";
  private static final int MOST_NODES_NAMED = 12;

  public final Axes source;
  public final int scales;
  private final @Nullable TreePlan plan;
  private final LineMask mask;

  /** For the Info text. */
  public final Map<String, String> entries = new LinkedHashMap<>();

  private CoefficientFormat(Axes source, int scales, @Nullable TreePlan plan, LineMask mask) {
    this.source = source;
    this.scales = scales;
    this.plan = plan;
    this.mask = mask;
    entries.put("format", String.valueOf(VERSION));
    entries.put("transform", plan == null ? "invariant" : "tree");
    entries.put("scales", String.valueOf(scales));
    entries.put(
        "source",
        String.format(
            "%s,%s,%s,%s,%s",
            source.width, source.height, source.channels, source.slices, source.frames));
  }

  /** The format that the options of a decomposition ask for. */
  public static CoefficientFormat of(Axes source, Values values) {
    DecomposeSettings settings = new DecomposeSettings(values);
    return settings.isTree
        ? tree(
            source, settings.scales, settings.cones, settings.shears, settings.path, settings.mask)
        : bank(source, settings.scales);
  }

  private static CoefficientFormat bank(Axes source, int scales) {
    return new CoefficientFormat(source, scales, null, LineMask.parse(LineMask.DEFAULT));
  }

  private static CoefficientFormat tree(
      Axes source,
      int depth,
      DecomposeSettings.Cones cones,
      String shears,
      @Nullable ShearPath path,
      LineMask mask) {
    TreePlan plan =
        path == null
            ? TreePlan.whole(
                source.bounds(), cones.list(), depth, shears.equals(CommonSettings.TERNARY))
            : TreePlan.along(source.bounds(), cones.list(), path);
    CoefficientFormat format = new CoefficientFormat(source, depth, plan, mask);
    format.entries.put("cone", cones.name().toLowerCase(Locale.ROOT));
    format.entries.put("shears", shears);
    format.entries.put("path", path == null ? "all" : path.toString());
    format.entries.put("mask", mask.toString());
    return format;
  }

  /**
   * The format of a stack; throws if the stack is not whole coefficients that this version knows.
   */
  public static CoefficientFormat read(Layout layout) {
    Map<String, String> entries = InfoText.read(layout.info());
    String version = entries.get("format");
    if (version == null) {
      throw new IllegalArgumentException(
          "This image is not a stack of shearlet coefficients: its Info text does not say so."
              + " Run Shearlet Decompose first, and save its result as TIFF.");
    }
    if (version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION) {
      throw new IllegalArgumentException(
          String.format(
              "These coefficients have the newer format version %s, and this release reads up to version %s. Update Shearlet MRA.",
              version, VERSION));
    }
    CoefficientFormat format;
    try {
      format = parse(key -> entries.getOrDefault(key, ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The Info text of these coefficients is damaged ("
              + e.getMessage()
              + "). Decompose the image again.",
          e);
    }
    format.checkWhole(layout);
    return format;
  }

  /** Whether an Info text claims to be that of coefficients. */
  public static boolean isNamedIn(@Nullable String info) {
    return info != null && InfoText.read(info).containsKey("format");
  }

  private static CoefficientFormat parse(UnaryOperator<String> entry) {
    int[] sizes =
        TypedList.split(entry.apply("source")).stream().mapToInt(Integer::parseInt).toArray();
    if (sizes.length != 5
        || !entry.apply("format").equals("1")
        || !entry.apply("transform").matches("invariant|tree")) {
      throw new IllegalArgumentException("no format, transform or source size");
    }
    Axes source = new Axes(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]);
    int scales = Integer.parseInt(entry.apply("scales"));
    if (entry.apply("transform").equals("invariant")) {
      return bank(source, new Wedges(scales).scales);
    }
    return tree(
        source,
        scales,
        DecomposeSettings.Cones.valueOf(entry.apply("cone").toUpperCase(Locale.ROOT)),
        entry.apply("shears"),
        entry.apply("path").equals("all") ? null : ShearPath.parse(entry.apply("path")),
        LineMask.parse(entry.apply("mask")));
  }

  private void checkWhole(Layout layout) {
    Axes found = layout.axes();
    if (layout.encoding() != Encoding.FLOAT) {
      throw new IllegalArgumentException(
          "These coefficients were converted from 32-bit, which lost their values. Decompose the image again.");
    }
    if (found.planes() != axes().planes()) {
      throw new IllegalArgumentException(
          String.format(
              "This stack has %s slices: it has %s of %s. To leave a band out, fill it with 0 or use Reconstruct's options; do not delete it.",
              found.planes() < axes().planes() ? "lost" : "gained",
              found.planes(),
              axes().planes()));
    }
    if (found.width != source.width || found.height != source.height) {
      throw new IllegalArgumentException(
          String.format(
              "These coefficients were %s x %s pixels and have been cropped or resized. Crop the image before decomposing it.",
              source.width, source.height));
    }
  }

  public boolean isTree() {
    return plan != null;
  }

  public Wedges wedges() {
    return new Wedges(scales);
  }

  public TreePlan plan() {
    return Objects.requireNonNull(plan);
  }

  public Tree tree() {
    return new Tree(plan(), mask);
  }

  /** The slices that each source plane becomes. */
  public int bands() {
    return plan == null ? wedges().count() : plan.slices();
  }

  /**
   * Bands run along Z, before the source's slices; a Z stack without frames has them along T
   * instead.
   */
  public Axes axes() {
    return alongT()
        ? new Axes(source.width, source.height, source.channels, source.slices, bands())
        : new Axes(
            source.width,
            source.height,
            source.channels,
            (long) source.slices * bands(),
            source.frames);
  }

  /** The stack plane of one band of a source plane. */
  public int plane(int sourcePlane, int band) {
    return (sourcePlane / stride() * bands() + band) * stride() + sourcePlane % stride();
  }

  public int[] planes(int sourcePlane) {
    return IntStream.range(0, bands()).map(band -> plane(sourcePlane, band)).toArray();
  }

  public int band(int plane) {
    return plane / stride() % bands();
  }

  public int source(int plane) {
    return plane / stride() / bands() * stride() + plane % stride();
  }

  /** The coefficients of some channels, at the source's slice and frame that is on show. */
  public Hyperstack onShow(Hyperstack coefficients, int[] channels) {
    int shown = source(coefficients.layout.shown().orElse(0));
    int first = source.inFirstChannel(shown);
    CoefficientFormat part =
        new CoefficientFormat(
            new Axes(source.width, source.height, channels.length, 1, 1), scales, plan, mask);
    entries.forEach(part.entries::putIfAbsent);
    Map<String, String> record = new LinkedHashMap<>(part.entries);
    Display display = SourceDisplay.read(coefficients.layout).only(channels, source.channels);
    record.putAll(SourceDisplay.entries(display, channels.length));
    return Hyperstack.reading(
        coefficients
            .layout
            .withAxes(part.axes())
            .withDisplay(display)
            .withInfo(InfoText.write(record, "")),
        plane -> coefficients.plane(plane(first + channels[part.source(plane)], part.band(plane))));
  }

  /** The bands of the bank, or the nodes of the tree, in their order. */
  public List<StoredBand> stored(PixelShape shape) {
    return plan == null
        ? Lists.generate(bands(), band -> new StoredBand(wedges(), band, source.bounds(), shape))
        : Lists.map(plan.nodes(), node -> new StoredBand(node, shape));
  }

  /** What each band holds, for people to read. */
  public List<String> captions(PixelShape shape) {
    return Lists.generate(
        bands(), band -> plan == null ? wedges().label(band, shape) : treeCaption(band, shape));
  }

  public static String label(String caption, String sourceLabel) {
    return sourceLabel.isEmpty() ? caption : caption + LABEL_SEPARATOR + sourceLabel;
  }

  public static String sourceLabel(String label) {
    int at = label.indexOf(LABEL_SEPARATOR);
    return at < 0 ? "" : label.substring(at + LABEL_SEPARATOR.length());
  }

  private String treeCaption(int slice, PixelShape shape) {
    List<TreePlan.Node> nodes = Lists.filter(plan().nodes(), node -> node.slice == slice);
    return nodes.get(0).cone
        + " cone: "
        + nodes.stream()
            .limit(MOST_NODES_NAMED)
            .map(node -> node.caption(shape))
            .collect(Collectors.joining("; "))
        + (nodes.size() > MOST_NODES_NAMED ? "; ..." : "");
  }

  private boolean alongT() {
    return source.slices > 1 && source.frames == 1;
  }

  /** The planes from one band to the next. */
  private int stride() {
    return alongT() ? source.channels * source.slices : source.channels;
  }
}
