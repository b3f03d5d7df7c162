package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.image.Amplitude;
import shearlet.image.Axes;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.SourceDisplay;
import shearlet.image.Storage;
import shearlet.image.StoredBand;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Sink;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.DecomposeSettings;
import shearlet.transforms.tree.TreePlan;

final class DecomposeCommand extends Command {
  DecomposeCommand() {
    super(
        "decompose",
        "Splits an image by size and direction, into a stack to browse, edit and reconstruct.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            DecomposeSettings.TRANSFORM,
            DecomposeSettings.SCALES,
            DecomposeSettings.CONE,
            DecomposeSettings.SHEARS,
            DecomposeSettings.PATH,
            DecomposeSettings.MASK,
            DecomposeSettings.OVERVIEW,
            DecomposeSettings.TABLE,
            DecomposeSettings.PLOT,
            DecomposeSettings.BANDS,
            Run.APPEND,
            CommonSettings.PADDING));
  }

  @Override
  public Optional<String> onlyTable(Values values) {
    return new DecomposeSettings(values).keepsBands ? Optional.empty() : Optional.of(Outcome.BANDS);
  }

  @Override
  public void check(Values values) {
    CoefficientFormat format = CoefficientFormat.of(new Axes(1, 1, 1, 1, 1), values);
    if (format.isTree()) {
      format.tree();
    }
  }

  @Override
  public List<String> tables() {
    return Collections.singletonList(Outcome.BANDS);
  }

  @Override
  public void run(Run run) {
    Hyperstack input = run.input().cropped();
    DecomposeSettings settings = new DecomposeSettings(run.values);
    CoefficientFormat format = CoefficientFormat.of(input.axes(), run.values);
    List<StoredBand> bands = format.stored(input.shape());
    Hyperstack stack =
        (settings.keepsBands ? run : Storage.NOWHERE)
            .allocate(Storage.MAIN, layout(input.layout, format));
    Optional<Overview> overview =
        run.get(DecomposeSettings.OVERVIEW)
            ? Optional.of(new Overview(input, format, bands, run.job.part(0)))
            : Optional.empty();
    List<Amplitude> amplitudes = Lists.generate(input.axes().channels, channel -> new Amplitude());
    IntFunction<Sink> watched =
        index -> {
          int plane = format.source(index);
          int slice = format.band(index);
          Sink sink = stack.sink(index);
          sink = overview.isPresent() ? overview.get().panels.tap(plane, slice, sink) : sink;
          return plane < amplitudes.size()
              ? bands.get(0).tap(slice, sink, amplitudes.get(plane))
              : sink;
        };
    List<double[]> energies =
        run.hosted((role, layout) -> Hyperstack.of(layout, stack::plane, watched))
            .decompose(run.input());
    if (settings.wantsEnergies) {
      EnergyReport report = new EnergyReport(run, format);
      IntStream.range(0, energies.size()).forEach(plane -> report.add(plane, energies.get(plane)));
    }
    if (run.get(DecomposeSettings.PLOT)) {
      run.outcome.plot(Outcome.BANDS);
    }
    overview.ifPresent(drawn -> run.outcome.sheets.put("overview", drawn.draw()));
    if (settings.keepsBands) {
      describe(run, format, amplitudes);
    }
  }

  private static Layout layout(Layout source, CoefficientFormat format) {
    List<String> captions = format.captions(source.calibration().shape());
    return source
        .forOtherValues()
        .withAxes(format.axes())
        .withLabels(
            plane ->
                CoefficientFormat.label(
                    captions.get(format.band(plane)), source.label(format.source(plane))));
  }

  /** Records the format, and fits the display to the first band, on which the stack opens. */
  private static void describe(Run run, CoefficientFormat format, List<Amplitude> amplitudes) {
    Layout source = run.input().layout;
    run.outcome.format.putAll(format.entries);
    run.outcome.format.putAll(SourceDisplay.entries(source.display(), amplitudes.size()));
    run.outcome.display(
        Storage.MAIN,
        SourceDisplay.grey(source.display(), amplitudes.size())
            .withRanges(
                amplitudes.stream()
                    .flatMapToDouble(amplitude -> Arrays.stream(amplitude.range()))
                    .toArray()));
    if (format.isTree()) {
      captionNodes(run, format, source.calibration().shape());
    }
  }

  /** Frames the nodes that share a slice, in the first image plane, which is the one on show. */
  private static void captionNodes(Run run, CoefficientFormat format, PixelShape shape) {
    int[] planes = format.planes(0);
    for (TreePlan.Node node : format.plan().nodes()) {
      if (node.path.length() > 1 || node.coarse) {
        run.outcome.outlines.add(Outline.around(node.caption(shape), planes[node.slice], node.box));
      }
    }
    run.outcome.destination = Outcome.Destination.OVERLAY;
    run.outcome.namesShown = true;
  }
}
