package shearlet.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Series;
import shearlet.methods.objects.Particle;
import shearlet.methods.objects.Segmentation;

/** The objects of an image, as labels and as a list. */
public final class ObjectMap {
  private static final int COLOURS = 3;

  private final Img<FloatType> labels;
  private final List<FoundObject> objects = new ArrayList<>();

  ObjectMap(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      ObjectOptions options,
      List<? extends RandomAccessibleInterval<? extends RealType<?>>> further) {
    if (options.stained && (image.numDimensions() < 3 || image.dimension(2) != COLOURS)) {
      throw new IllegalArgumentException(
          "Haematoxylin needs red, green and blue along the image's third dimension.");
    }
    RandomAccessibleInterval<? extends RealType<?>> grid =
        options.stained ? Views.hyperSlice(image, 2, image.min(2)) : image;
    if (!further.stream()
        .allMatch(
            channel ->
                Arrays.equals(channel.dimensionsAsLongArray(), grid.dimensionsAsLongArray()))) {
      throw new IllegalArgumentException("Each further channel must have the image's dimensions.");
    }
    int colours = options.stained ? COLOURS : 1;
    IntFunction<List<Plane>> pictures =
        i -> Lists.generate(colours, colour -> ImgPlanes.plane(image, colours * i + colour));
    Series series = context.series(grid).withPictures(pictures);
    NewImg<FloatType> result = NewImg.floats(grid, series.bounds);
    List<List<Particle>> found =
        Segmentation.find(
            series,
            options.settings(),
            context.estimation(options.noise),
            context.shape,
            plane ->
                Lists.concat(
                    series.picture(plane),
                    Lists.map(further, channel -> ImgPlanes.plane(channel, plane))),
            result::sink,
            context.job());
    labels = result.img();
    for (int stack = 0; stack < found.size(); stack++) {
      for (int i = 0; i < found.get(stack).size(); i++) {
        objects.add(
            new FoundObject(found.get(stack).get(i), stack * (series.count / found.size()), i + 1));
      }
    }
  }

  /** Whole numbers from 1 on the objects, and 0 elsewhere. */
  public Img<FloatType> labels() {
    return labels;
  }

  /** Plane by plane, in the order of their labels. */
  public List<FoundObject> objects() {
    return Collections.unmodifiableList(objects);
  }
}
