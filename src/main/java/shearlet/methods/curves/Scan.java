package shearlet.methods.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Tiling;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.scene.Scene;

/** Maps of a scene that are computed tile by tile. */
public interface Scan {
  /** Visits the selection's box. */
  void run(Job job, Consumer<ResponseTile> visitor);

  /** One response in each colour of a scene, or of its negative. */
  static Scan of(Scene scene, Response response, List<NoiseModel> models, boolean inverted) {
    List<LocalNoise> noise = new ArrayList<>();
    models.forEach(model -> noise.add(new LocalNoise(scene, noise.size(), model)));
    int margin = ResponseTile.CREST_MARGIN;
    return (job, visitor) ->
        new Tiling(response.reach() + margin, 2 + response.patches() * noise.size())
            .run(
                scene.region().box(),
                job,
                (tile, box) -> {
                  Box needed = box.grow(margin);
                  List<ResponseMap> colours = new ArrayList<>();
                  for (int colour = 0; colour < noise.size(); colour++) {
                    Plane plane = scene.normalised(colour);
                    Patch image =
                        tile.load(
                            inverted ? plane.rescaled(0, -1) : plane,
                            needed.grow(response.reach()));
                    colours.add(response.compute(tile, image, needed, noise.get(colour)));
                  }
                  visitor.accept(new ResponseTile(scene, tile, box, colours));
                });
  }
}
