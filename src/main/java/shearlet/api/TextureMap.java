package shearlet.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.methods.texture.Textures;
import shearlet.settings.TextureSettings;

/** The texture of an image. Each result is computed when it is asked for. */
public final class TextureMap {
  private final Call call;

  TextureMap(Call call) {
    this.call = call;
  }

  /** Of each plane, within the selection. */
  public List<Texture> planes() {
    return Lists.map(
        Texture.of(call.input, null, call.work(Storage.NOWHERE)), found -> found.get(0));
  }

  /**
   * Inside each label, for each plane. The labels are whole numbers above 0, in one plane for all
   * or in an image of the same dimensions.
   */
  public List<SortedMap<Integer, Texture>> byLabel(
      RandomAccessibleInterval<? extends RealType<?>> labels) {
    return call.byLabel(
        labels,
        regions -> Texture.of(call.input, regions, call.work(Storage.NOWHERE)),
        Texture::region);
  }

  /**
   * The same measures around each pixel, as images with the input's dimensions: {@code Energy_1},
   * {@code Anisotropy_1}, {@code Angle_1}, and so on for each scale.
   */
  public Map<String, Img<FloatType>> features() {
    return call.with(call.values.with(TextureSettings.FEATURES, true))
        .measures(
            Textures.names(call.values),
            (image, work) -> Texture.of(image, plane -> Collections.emptyList(), work));
  }
}
