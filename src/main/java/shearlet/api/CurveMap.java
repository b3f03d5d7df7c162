package shearlet.api;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.Job;
import shearlet.kernel.Sink;
import shearlet.methods.curves.CurveFinder;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Detector;
import shearlet.methods.linking.Trace;
import shearlet.methods.scene.Sample;
import shearlet.methods.scene.Scene;

/**
 * The edges or ridges of an image. Each result is computed when it is asked for, from the image as
 * it then is.
 */
public final class CurveMap {
  private final Shearlets context;
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final CurveSettings settings;

  private interface Output {
    void write(CurveFinder finder, Sink sink, Job job);
  }

  CurveMap(
      Shearlets context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      CurveSettings settings) {
    this.context = context;
    this.image = image;
    this.settings = settings;
    ImgPlanes.count(image);
  }

  /** At each pixel the height of the step or line, in the image's values. */
  public Img<FloatType> strength() {
    return fill(NewImg.floats(image.dimensionsAsLongArray()), CurveFinder::strength);
  }

  /** At each pixel the angle of the strongest atoms. */
  public Img<FloatType> orientation() {
    return fill(NewImg.floats(image.dimensionsAsLongArray()), CurveFinder::orientation);
  }

  /** 255 on the linked curves, which are one pixel thin, and 0 elsewhere. */
  public Img<UnsignedByteType> mask() {
    return fill(NewImg.bytes(image), CurveFinder::mask);
  }

  /** Angle as hue and strength as brightness. */
  public Img<ARGBType> colour() {
    return fill(NewImg.colours(image), CurveFinder::colour);
  }

  /** On ridges their full width at half height, in physical units; 0 elsewhere, and on edges. */
  public Img<FloatType> width() {
    return fill(NewImg.floats(image.dimensionsAsLongArray()), CurveFinder::width);
  }

  /** The curves as objects, plane by plane. */
  public List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    int count = ImgPlanes.count(image);
    Job all = context.job();
    for (int i = 0; i < count; i++) {
      Job job = all.part(1.0 / count);
      for (Trace trace : finder(i, job.part(0.2)).traces(job.part(0.8))) {
        curves.add(new Curve(trace, i));
      }
    }
    return curves;
  }

  private <T extends NativeType<T>> Img<T> fill(NewImg<T> result, Output output) {
    context
        .job()
        .forEachPlane(
            ImgPlanes.count(image),
            ImgPlanes.bounds(image).area(),
            (job, i) -> output.write(finder(i, job.part(0.2)), result.sink(i), job.part(0.8)));
    return result.img();
  }

  private CurveFinder finder(int plane, Job job) {
    Scene scene = Scene.of(ImgPlanes.plane(image, plane), job.part(0.1));
    return new CurveFinder(
        scene, new Detector(Sample.of(scene, job), settings, job.part(0.9)), context.shape());
  }
}
