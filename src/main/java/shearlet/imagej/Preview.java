package shearlet.imagej;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.RegionSource;
import shearlet.image.Storage;
import shearlet.io.rois.Rois;
import shearlet.kernel.text.Numbers;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Figures;
import shearlet.running.MemoryStorage;
import shearlet.running.Outcome;
import shearlet.running.PlaneChoice;
import shearlet.running.Run;

/**
 * Lays a command's result for the current plane over the image. A newer request cancels an older
 * one.
 */
final class Preview implements AutoCloseable {
  /** A preview is of one plane, and makes nothing but its picture. */
  private static final List<String> IGNORED =
      Arrays.asList(
          "channels",
          "slices",
          "frames",
          "across",
          "table",
          "residual",
          "pattern",
          "estimate",
          "redirect");

  /**
   * The figures that every command has say least about its result, and the status has little room.
   */
  private static final String UNSAID =
      "correlation_.|low|high|elongation|density|mean_width|branch_points|crossings|ends|covered_area";

  private static final double FILLED_OPACITY = 0.35;

  private static final int PATIENCE_MILLISECONDS = 300;

  private final Command command;
  final ImagePlus image;
  private final Consumer<String> status;
  private final @Nullable Overlay original;
  private final AtomicInteger newest = new AtomicInteger();
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  Preview(Command command, ImagePlus image, Consumer<String> status) {
    this.command = command;
    this.image = image;
    this.status = status;
    original = image.getOverlay();
  }

  /** Starts a preview with these values, or with none removes it. Returns at once. */
  void show(@Nullable Values values) {
    int request = newest.incrementAndGet();
    if (values == null) {
      image.setOverlay(original);
    } else if (!worker.isShutdown()) {
      worker.execute(() -> compute(values, request));
    }
  }

  @Override
  public synchronized void close() {
    show(null);
    worker.shutdown();
  }

  private void compute(Values values, int request) {
    long start = System.currentTimeMillis();
    DoubleConsumer progress =
        fraction -> {
          if (System.currentTimeMillis() - start > PATIENCE_MILLISECONDS
              && newest.get() == request) {
            status.accept("Working on the preview: " + Math.round(100 * fraction) + " %");
          }
        };
    status.accept("Working on the preview...");
    try {
      MemoryStorage storage = new MemoryStorage();
      Map<String, String> texts = values.all();
      String note =
          texts.getOrDefault("across", "none").equals("none")
                  && !"fixed".equals(texts.get("pattern"))
              ? ""
              : "This plane alone: ";
      texts.keySet().removeAll(IGNORED);
      texts.computeIfPresent("rois", (key, text) -> "source");
      Hyperstack whole = Images.toStack(image);
      Outcome outcome =
          Run.execute(
              command,
              command.values(Host.WINDOWS, texts),
              command.previewed(whole, channels(whole, values), values),
              RegionSource.NONE,
              storage,
              Job.of(Math.max(1, Prefs.getThreads()), progress, () -> newest.get() != request));
      Overlay overlay = overlay(outcome, storage, "filled".equals(texts.get("output")));
      EventQueue.invokeLater(() -> lay(overlay, note + describe(outcome), request));
    } catch (CancellationException e) {
      IJ.showStatus("");
    } catch (RuntimeException | Error e) {
      status.accept(Failures.explain(e));
    }
  }

  /**
   * The channel on show, or else the first that is chosen. A result with the image's values is seen
   * in all the chosen channels that a composite mixes.
   */
  private int[] channels(Hyperstack whole, Values values) {
    Hyperstack chosen = PlaneChoice.apply(whole, values.without(Arrays.asList("slices", "frames")));
    int[] channels =
        IntStream.range(0, chosen.pictureAxes().channels)
            .map(i -> Math.min(chosen.position(i)[0], image.getNChannels() - 1))
            .distinct()
            .toArray();
    if (!command.has(Command.Trait.MEASURES) && image.getCompositeMode() == IJ.COMPOSITE) {
      boolean[] active = ((CompositeImage) image).getActiveChannels();
      int[] mixed = Arrays.stream(channels).filter(channel -> active[channel]).toArray();
      if (mixed.length > 0) {
        return mixed;
      }
    }
    int shown = image.getC() - 1;
    return new int[] {
      Arrays.stream(channels).anyMatch(each -> each == shown) ? shown : channels[0]
    };
  }

  private synchronized void lay(Overlay overlay, String text, int request) {
    if (newest.get() == request) {
      image.setOverlay(overlay);
      status.accept(text);
    }
  }

  private static String describe(Outcome outcome) {
    Figures figures = outcome.figures;
    StringJoiner said = new StringJoiner(", ");
    for (String name : figures.names()) {
      double median = figures.median(name);
      boolean none = Double.isNaN(median) || (median == 0 && name.matches("set_aside|amplitude"));
      if (!none && !name.matches(UNSAID)) {
        Stream<String> values = Arrays.stream(figures.values(name)).mapToObj(Numbers::rounded);
        said.add(
            name.replace('_', ' ') + " " + values.distinct().collect(Collectors.joining(" / ")));
      }
    }
    return outcome.report() + (outcome.report().isEmpty() ? "" : " ") + said;
  }

  private Overlay overlay(Outcome outcome, MemoryStorage storage, boolean filled) {
    Overlay overlay = new Overlay();
    if (outcome.destination == Outcome.Destination.SOURCE) {
      outcome.outlines.forEach(outline -> overlay.add(Rois.of(outline)));
      return overlay;
    }
    Layout layout = Objects.requireNonNull(outcome.images.get(Storage.MAIN));
    ImagePlus result = Images.toImage("preview", layout, storage.arrays(Storage.MAIN));
    if (outcome.isMask) {
      result.getProcessor().setColorModel(Displays.colourModel(Display.ramp(0xffff00)));
    }
    ImageRoi roi = new ImageRoi(0, 0, new ColorProcessor(result.getImage()));
    roi.setZeroTransparent(outcome.isMask);
    // The cells under a filled area must stay visible.
    roi.setOpacity(filled ? FILLED_OPACITY : 1);
    overlay.add(roi);
    return overlay;
  }
}
