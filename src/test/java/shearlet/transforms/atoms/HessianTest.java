package shearlet.transforms.atoms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.testing.Drawings;

class HessianTest {
  /** A quadratic with second derivatives of -2 across the direction, and -0.5 along it. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 45, 100})
  void everyFormGivesTheEigenvaluesOfAQuadratic(double degrees) {
    Patch image =
        Drawings.patch(
            Drawings.draw(
                9,
                9,
                (x, y) ->
                    -Math.pow(Drawings.across(x, y, 4, degrees), 2)
                        - 0.25 * Math.pow(Drawings.across(x, y, 4, degrees + 90), 2)));
    double gain = Atoms.RIDGE_GAIN * 3 * 3;
    // So wide a smoothing that the mixed difference needs no correction.
    Hessian hessian = new Hessian(1e9, 3, 1);
    float[] mean = new float[9];
    float[] spread = new float[9];
    hessian.eigenvalues(new Tile(image.bounds(), Job.unwatched(1)), image, 4, mean, spread, 1, 8);
    Volume[] inVolume = Hessian.eigenvalues(new Volume(1, z -> image), 3, new double[] {1, 1, 1});
    float sin = (float) Math.sin(Math.toRadians(degrees));
    float cos = (float) Math.cos(Math.toRadians(degrees));
    for (float larger :
        List.of(
            mean[4] + spread[4], inVolume[0].row(4, 0)[4], hessian.along(image, 4, 4, sin, cos))) {
      assertEquals(2 * gain, larger, 1e-3);
    }
    for (float smaller :
        List.of(mean[4] - spread[4], inVolume[1].row(4, 0)[4], hessian.weakest(image, 4, 4))) {
      assertEquals(0.5 * gain, smaller, 1e-3);
    }
  }
}
