package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.api.Texture;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.TextureSettings;

final class TextureCommand extends Command {
  TextureCommand() {
    super(
        "texture",
        "Measures how coarse and how aligned the detail is, in each cell or in the whole image.",
        Kind.IMAGE_TO_TABLE,
        Option.list(
            Regions.OPTION,
            TextureSettings.SCALES,
            TextureSettings.MARGIN,
            TextureSettings.FEATURES,
            Run.APPEND,
            CommonSettings.FLAWS),
        Trait.MEASURES);
  }

  @Override
  public Hyperstack prepared(Hyperstack chosen, Values values) {
    return Regions.unselected(chosen, values).coloursApart();
  }

  @Override
  public List<String> tables() {
    return Collections.singletonList(Storage.MAIN);
  }

  @Override
  public void run(Run run) {
    List<List<Texture>> planes = run.hosted(run).texture(run.input(), Regions.of(run));
    int scales = run.get(TextureSettings.SCALES);
    List<String> columns = new ArrayList<>(Arrays.asList("Region", "Mean"));
    for (int scale = 1; scale <= scales; scale++) {
      for (String measure : Arrays.asList("Energy_", "Anisotropy_", "Angle_", "Period_")) {
        columns.add(measure + scale);
      }
    }
    PlaneTable rows = new PlaneTable(run, Storage.MAIN, columns.toArray(new String[0]));
    for (int plane = 0; plane < planes.size(); plane++) {
      for (Texture each : planes.get(plane)) {
        DoubleStream.Builder numbers = DoubleStream.builder().add(each.mean());
        for (int n = 1; n <= scales; n++) {
          numbers
              .add(each.energy(n))
              .add(each.anisotropy(n))
              .add(each.angle(n))
              .add(each.period(n));
        }
        rows.addNamed(plane, each.region(), numbers.build().toArray());
      }
    }
    Regions.checkAny(rows.table);
  }
}
