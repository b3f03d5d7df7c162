package shearlet.parts.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.testing.Drawings;

class CrestsTest {
  private static final int SIDE = 40;
  private static final double CENTRE = 19.3;

  /** A map whose strength is a straight line, and which knows its direction. */
  private record Line(Patch strength, double degrees) implements ResponseMap {
    @Override
    public float floor() {
      return 0.1f;
    }

    @Override
    public void direction(int x, int y, float[] doubled) {
      doubled[0] = (float) Math.cos(Math.toRadians(2 * degrees));
      doubled[1] = (float) Math.sin(Math.toRadians(2 * degrees));
    }

    @Override
    public void read(int x, int y, float[] normal, CrestReading into) {
      into.strength = strength.get(x, y);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 17, 45, -63, 90})
  void theCrestsOfALineLieOnItToAFractionOfAPixel(double degrees) {
    Job job = Job.unwatched(1);
    Patch line =
        Drawings.patch(
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) -> Math.exp(-Math.pow(Drawings.across(x, y, CENTRE, degrees), 2) / 8)));
    PreparedImage image =
        PreparedImage.of(List.of(line), Region.of(line.bounds()), Estimation.AUTOMATIC, job);
    Box box = line.bounds().grow(-4);
    List<Double> misses = new ArrayList<>();
    new ResponseTile(image, new Tile(line.bounds(), job), box, List.of(new Line(line, degrees)))
        .crests(
            1,
            (x, y, angle, offset, reading) -> {
              assertEquals(degrees, angle, 0.01);
              double radians = Math.toRadians(angle);
              misses.add(
                  Drawings.across(
                      x + offset * Math.sin(radians),
                      y + offset * Math.cos(radians),
                      CENTRE,
                      degrees));
            });
    assertAbove(box.width - 2, misses.size());
    misses.forEach(miss -> assertEquals(0, miss, 0.12));
  }
}
