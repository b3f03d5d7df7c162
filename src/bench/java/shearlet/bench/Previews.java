package shearlet.bench;

import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.openjdk.jmh.annotations.Benchmark;
import shearlet.api.CurveOptions;
import shearlet.api.Shearlets;

/** What a dialog's preview computes, at 1024 x 1024. */
public class Previews extends Settings {
  private static final int SIDE = 1024;

  private final Shearlets shearlets = Shearlets.create();
  private final Img<FloatType> cells = Planes.cells(SIDE, 1);
  private final Img<FloatType> layers = Planes.faintLayers(SIDE);
  private final Img<FloatType> filaments =
      ArrayImgs.floats(Planes.pixels("filaments", SIDE, 1), SIDE, SIDE);

  @Benchmark
  public Object edges() {
    return shearlets.edges(cells).mask();
  }

  @Benchmark
  public Object steps() {
    return shearlets.edges(cells, CurveOptions.automatic().steps()).mask();
  }

  @Benchmark
  public Object stepsWhenFaint() {
    return shearlets.edges(layers, CurveOptions.automatic().steps()).mask();
  }

  @Benchmark
  public Object texture() {
    return shearlets.edges(cells, CurveOptions.automatic().texture()).mask();
  }

  @Benchmark
  public Object ridges() {
    return shearlets.ridges(filaments).mask();
  }

  @Benchmark
  public Object denoise() {
    return shearlets.denoise(cells);
  }

  @Benchmark
  public Object filter() {
    return shearlets.filter(cells, Planes.GAINS.withThreshold(3));
  }

  @Benchmark
  public Object filterWithAll() {
    return shearlets.filter(cells, Planes.GAINS.withThreshold(3).withAngles(20, 70).dropping());
  }
}
