package shearlet.bench;

import java.util.Arrays;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import shearlet.api.Shearlets;

/** How time depends on the threads and on the size. A shape is a side and a number of planes. */
public class Scaling extends Settings {
  @Param({"edges", "denoise", "upsample"})
  public String command;

  @Param({"2048x1:1", "2048x1:2", "6400x1:2", "256x32:1", "256x32:2"})
  public String shapeAndThreads;

  private Shearlets shearlets;
  private Img<FloatType> image;

  @Setup
  public void draw() {
    int[] numbers =
        Arrays.stream(shapeAndThreads.split("[x:]")).mapToInt(Integer::parseInt).toArray();
    image = Planes.cells(numbers[0], numbers[1]);
    shearlets = Shearlets.create().withThreads(numbers[2]);
  }

  @Benchmark
  public Object run() {
    return switch (command) {
      case "edges" -> shearlets.edges(image).strength();

      case "denoise" -> shearlets.denoise(image);
      case "upsample" -> shearlets.upsample(image, 2);

      default -> throw new IllegalArgumentException("No benchmark for " + command);
    };
  }
}
