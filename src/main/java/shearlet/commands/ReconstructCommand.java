package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import shearlet.image.Axes;
import shearlet.image.CoefficientFormat;
import shearlet.image.Stack;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Sink;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Ranges;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;

final class ReconstructCommand implements Command {
  private enum Action {
    KEEP,
    DROP
  }

  private static final Option<Action> ACTION =
      Option.choice("action", Action.class)
          .described(
              "Action",
              "Whether the bands that match both scales and angles are the ones kept or the ones dropped.");
  private static final Option<Optional<Ranges>> SCALES =
      Option.optional(
              "scales", "all", "a list such as 1,3:4", typed -> Ranges.ofCounts(typed, "scales"))
          .described("Scales", "Scale 1 is the finest.");
  private static final Option<Optional<Ranges>> ANGLES =
      Option.optional("angles", "all", "a list such as 90,-10:10", Ranges::ofAngles)
          .described(
              "Angles (degrees)",
              "0 is horizontal and 90 vertical. A range runs anticlockwise, and takes every band that it touches.");
  private static final Option<Action> LOWPASS =
      Option.choice("lowpass", Action.class)
          .described(
              "Smooth background",
              "Whether the low-pass, which holds the mean brightness, is kept.");
  private static final Option<CoefficientFormat.Cones> CONE =
      Option.choice("cone", CoefficientFormat.Cones.class)
          .described(
              "Cone (tree only)", "The cone to invert; both averages those that the tree has.");
  private static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", "all", "shears from -1, 0 and 1", ShearPath::parse)
          .described(
              "Path (tree only)",
              "Inverts along the paths that start so; all averages over every path.");

  @Override
  public String name() {
    return "reconstruct";
  }

  @Override
  public String summary() {
    return "Puts a decomposed image together again, from all bands or chosen ones.";
  }

  @Override
  public List<Option<?>> ownOptions() {
    return Arrays.asList(ACTION, SCALES, ANGLES, LOWPASS, CONE, PATH);
  }

  /** The bands of a plane belong together. */
  @Override
  public boolean choosesPlanes() {
    return false;
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    CoefficientFormat format = CoefficientFormat.read(input.layout());
    for (Option<?> option :
        format.isTree()
            ? Arrays.<Option<?>>asList(ACTION, SCALES, ANGLES, LOWPASS)
            : Arrays.<Option<?>>asList(CONE, PATH)) {
      if (!run.values().isDefault(option)) {
        throw new IllegalArgumentException(
            "The option "
                + option.key()
                + " does not apply to coefficients of transform="
                + (format.isTree() ? "tree" : "invariant")
                + "; leave it out.");
      }
    }
    IntPredicate kept =
        format.isTree()
            ? band -> true
            : kept(run, format.wedges(), input.layout().calibration().shape());
    Axes source = format.source();
    IntFunction<Sink> sinks =
        run.newImage(
            Storage.MAIN,
            input
                .layout()
                .withAxes(source)
                .withLabels(
                    plane ->
                        CoefficientFormat.sourceLabel(
                            input.layout().label(format.plane(plane, 0)))));
    run.job()
        .forEachPlane(
            source.planes(),
            source.bounds().area() * format.bands(),
            (job, plane) -> {
              List<Plane> bands =
                  format.planes(plane).mapToObj(input::plane).collect(Collectors.toList());
              if (format.isTree()) {
                List<Cone> cones =
                    run.values().isDefault(CONE) ? format.plan().cones() : run.get(CONE).list();
                format
                    .tree()
                    .reconstruct(
                        bands,
                        cones,
                        run.get(PATH).orElse(ShearPath.EMPTY),
                        sinks.apply(plane),
                        job);
              } else {
                new Bank(format.wedges()).reconstruct(bands, kept, sinks.apply(plane), job);
              }
            });
  }

  private static IntPredicate kept(Run run, Wedges wedges, PixelShape shape) {
    if (run.get(SCALES)
        .filter(scales -> scales.any((from, to) -> to > wedges.scales()))
        .isPresent()) {
      throw new IllegalArgumentException(
          "These coefficients have scales 1 to " + wedges.scales() + "; choose from those.");
    }
    return band -> {
      if (band == wedges.lowPass()) {
        return run.get(LOWPASS) == Action.KEEP;
      }
      int scale = wedges.scale(band) + 1;
      boolean matches =
          run.get(SCALES)
                  .map(scales -> scales.any((from, to) -> from <= scale && scale <= to))
                  .orElse(true)
              && run.get(ANGLES)
                  .map(angles -> angles.any((from, to) -> wedges.overlaps(band, from, to, shape)))
                  .orElse(true);
      return matches == (run.get(ACTION) == Action.KEEP);
    };
  }
}
