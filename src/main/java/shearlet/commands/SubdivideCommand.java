package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Sink;
import shearlet.methods.upsample.Subdividing;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.Scheme;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.subdivision.Subdivision;

final class SubdivideCommand extends Command {
  private static final int USUAL_STEPS = 2;

  private enum Leaning {
    AUTO,
    HORIZONTAL,
    VERTICAL
  }

  private static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", Option.AUTO, "shears from -1, 0 and 1", ShearPath::parse)
          .described(
              "Path",
              "The shears in order, such as 0,1,-1. Without a path or an angle, nothing is sheared.");
  private static final Option<Double> ANGLE =
      Option.number("angle", "none", -180, 180)
          .orElse("none", Double.NaN)
          .described(
              "Or an angle (degrees)", "Finds the path that leans a line nearest to this angle.");
  private static final Option<Integer> STEPS =
      Option.integer("steps", String.valueOf(USUAL_STEPS), 1, ShearPath.LONGEST)
          .described(
              "Steps, without a path",
              "The length of the path to find. Each step makes 8 times as many pixels.");
  private static final Option<Leaning> CONE =
      Option.choice("cone", Leaning.class)
          .described(
              "Cone",
              "Horizontal slides rows and leans vertical lines; vertical is the reverse. Auto is horizontal, unless the angle needs the other.");
  private static final Option<LineMask> MASK = CommonOptions.mask();
  private static final Option<Boolean> SQUARE =
      Option.flag("square", false)
          .described(
              "View on square pixels",
              "Thins out the finer axis, so that the picture has its true proportions.");

  SubdivideCommand() {
    super(
        "subdivide",
        "Refines and shears an image along a path: the paper's subdivision scheme.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(PATH, ANGLE, STEPS, CONE, MASK, SQUARE, CommonOptions.PADDING));
  }

  @Override
  public void check(Values values) {
    if (values.get(PATH).isPresent() && !(values.get(ANGLE).isNaN() && values.isDefault(STEPS))) {
      throw new IllegalArgumentException("Give either a path, or an angle and steps; not both.");
    }
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    PixelShape shape = input.shape();
    Cone cone = cone(run, shape);
    ShearPath path = path(run, cone, shape);
    Subdivision subdivision =
        new Subdivision(
            Scheme.of(run.get(MASK)), path, cone, run.get(SQUARE), input.axes().bounds());
    IntFunction<Sink> sinks = run.newImage(Storage.MAIN, layout(input.layout(), subdivision));
    Subdividing.subdivide(
        input.planes(), subdivision, CommonOptions.keepsPadding(run), sinks, run.job());
    double reached = path.leanAngle(cone, shape);
    run.outcome().figures().note("angle", 0, reached);
    run.outcome().addFormat(Collections.singletonMap("path", path + " (" + cone + " cone)"));
    run.outcome()
        .say(
            String.format(
                Locale.ROOT,
                "The path %s in the %s cone leans a %s line to %.2f degrees.",
                path,
                cone,
                cone == Cone.HORIZONTAL ? "vertical" : "horizontal",
                reached));
  }

  private static Cone cone(Run run, PixelShape shape) {
    if (run.get(CONE) != Leaning.AUTO) {
      return Cone.valueOf(run.get(CONE).name());
    }
    return run.get(ANGLE).isNaN()
        ? Cone.HORIZONTAL
        : Cone.nearest(run.get(ANGLE), run.get(STEPS), shape);
  }

  private static ShearPath path(Run run, Cone cone, PixelShape shape) {
    return run.get(PATH)
        .orElseGet(
            () ->
                run.get(ANGLE).isNaN()
                    ? ShearPath.of(new int[run.get(STEPS)])
                    : ShearPath.towards(run.get(ANGLE), run.get(STEPS), cone, shape));
  }

  /** The shear turns about the input's first row or column, whose calibrated positions stay. */
  private static Layout layout(Layout input, Subdivision subdivision) {
    Box finer = subdivision.refinement();
    double[] first = subdivision.imageOf(0, 0);
    StackCalibration calibration = input.calibration().anchored(input.axes().height);
    return input
        .forOtherValues()
        .withAxes(input.axes().resized(subdivision.bounds().width, subdivision.bounds().height))
        .withCalibration(
            calibration.withPlane(
                calibration.x.refined(finer.width, first[0]),
                calibration.y.refined(finer.height, first[1])));
  }
}
