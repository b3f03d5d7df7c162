package shearlet.bench;

import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.methods.specimen.Specimen;

/** The images that the benchmarks run on. */
final class Planes {
  private Planes() {}

  /** Generated nuclei or filaments in photon noise. */
  static float[] pixels(Specimen.Subject subject, int side, int frames) {
    float[] pixels = new float[side * side * frames];
    for (int frame = 0; frame < frames; frame++) {
      int first = frame * side;
      new Specimen(subject, 1, 1)
          .draw(
              Box.ofSize(side, side),
              frame,
              (box, from) -> {
                for (int y = box.y; y < box.bottom(); y++) {
                  System.arraycopy(
                      from.row(y),
                      from.column(box.x),
                      pixels,
                      (first + y) * side + box.x,
                      box.width);
                }
              },
              Job.unwatched(Runtime.getRuntime().availableProcessors()));
    }
    return pixels;
  }

  static Img<FloatType> cells(int side, int frames) {
    return ArrayImgs.floats(pixels(Specimen.Subject.CELLS, side, frames), side, side, frames);
  }
}
