package shearlet.parts.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;

/** Maps of an image that are computed tile by tile. */
public interface Scan {
  /** Visits the selection's box. */
  void run(Job job, Consumer<ResponseTile> visitor);

  /** One response in each colour of an image, or of its negative. */
  static Scan of(
      PreparedImage prepared, Response response, List<NoiseModel> models, boolean inverted) {
    int[] searched = prepared.colours;
    List<LocalNoise> noise =
        Lists.map(searched, colour -> new LocalNoise(prepared, colour, models.get(colour)));
    int margin = ResponseTile.CREST_MARGIN;
    return (job, visitor) ->
        new Tiling(
                prepared.region.box,
                response.reach() + margin,
                2 + response.patches() * noise.size(),
                job)
            .run(
                (tile, box) -> {
                  Box needed = box.grow(margin);
                  List<ResponseMap> colours = new ArrayList<>();
                  for (int i = 0; i < searched.length; i++) {
                    Plane plane = prepared.normalised(searched[i]);
                    Patch image =
                        tile.load(
                            inverted ? plane.rescaled(0, -1) : plane,
                            needed.grow(response.reach()));
                    colours.add(response.compute(tile, image, needed, noise.get(i)));
                  }
                  visitor.accept(new ResponseTile(prepared, tile, box, colours));
                });
  }
}
