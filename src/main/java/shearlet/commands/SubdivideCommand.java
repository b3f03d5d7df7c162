package shearlet.commands;

import java.util.Arrays;
import java.util.Locale;
import shearlet.api.Mask;
import shearlet.api.SubdivideOptions;
import shearlet.kernel.geometry.PixelShape;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.SubdivideSettings;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;

final class SubdivideCommand extends Command {

  private static final Option<LineMask> MASK = CommonSettings.mask();

  SubdivideCommand() {
    super(
        "subdivide",
        "Refines and shears an image along a path: the paper's subdivision scheme.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            SubdivideSettings.PATH,
            SubdivideSettings.ANGLE,
            SubdivideSettings.STEPS,
            SubdivideSettings.CONE,
            MASK,
            SubdivideSettings.SQUARE,
            CommonSettings.PADDING));
  }

  @Override
  public void check(Values values) {
    new SubdivideSettings(values, PixelShape.SQUARE);
  }

  @Override
  public void run(Run run) {
    run.api()
        .subdivide(
            run.input(), Mask.parse(run.get(MASK).toString()), new SubdivideOptions(run.values));
    SubdivideSettings settings = new SubdivideSettings(run.values, run.input().shape());
    ShearPath path = settings.path;
    Cone cone = settings.cone;
    run.outcome.format.put("path", path + " (" + cone + " cone)");
    run.outcome.say(
        String.format(
            Locale.ROOT,
            "The path %s in the %s cone leans a %s line to %.2f degrees.%s",
            path,
            cone,
            cone == Cone.HORIZONTAL ? "vertical" : "horizontal",
            run.outcome.figures.median("angle"),
            settings.square || path.length() == 0
                ? ""
                : " One axis is refined more, so it looks stretched; the option square mends that."));
  }
}
