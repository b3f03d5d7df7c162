package shearlet.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.Hyperstack;
import shearlet.kernel.lists.Lists;
import shearlet.methods.objects.Particle;
import shearlet.methods.objects.Segmentation;
import shearlet.settings.ObjectSettings;

/** The objects of an image, as labels and as a list. */
public final class ObjectMap {
  private final Call call;
  private final Hyperstack planes;
  private final Img<FloatType> labels;
  private final List<FoundObject> objects = new ArrayList<>();

  /** The objects are measured in the image itself, if that is asked for, and then in the others. */
  ObjectMap(
      Call given,
      boolean inItself,
      List<? extends RandomAccessibleInterval<? extends RealType<?>>> others) {
    call =
        given.values.get(ObjectSettings.KIND) == ObjectSettings.Kind.HAEMATOXYLIN
            ? given.inColours()
            : given;
    List<Hyperstack> measured = Lists.map(others, call::beside);
    if (inItself) {
      measured.add(0, call.input);
    }
    Results<FloatType> results = new Results<>(call, new FloatType());
    Segmentation found = new Segmentation(call.input, measured, call.work(results));
    planes = found.labels;
    labels = results.img(planes);
    for (int stack = 0; stack < found.stacks.size(); stack++) {
      List<Particle> particles = found.objects.get(stack);
      for (int i = 0; i < particles.size(); i++) {
        objects.add(new FoundObject(particles.get(i), found.stacks.get(stack), i + 1, call.offset));
      }
    }
  }

  /** The numbers of the objects, from 1, and 0 elsewhere; a new image each time. */
  public Img<IntType> intLabels() {
    Img<IntType> numbers = Results.create(new IntType(), labels.dimensionsAsLongArray());
    call.arrangement.wrap(numbers, planes.layout).fill(planes::plane, call.context.job().part(0));
    return call.placed(numbers, new IntType(), planes.layout);
  }

  /** The same numbers as floats. */
  public Img<FloatType> labels() {
    return labels;
  }

  /** Plane by plane, in the order of their labels. */
  public List<FoundObject> objects() {
    return Collections.unmodifiableList(objects);
  }
}
