package shearlet.methods.edges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;

/** A picture is judged as a whole, whatever lies across its middle. */
class ColoursTest {
  private static final Job JOB = Job.unwatched(1);
  private static final Box BOUNDS = Box.ofSize(64, 64);

  /** A ground of one colour, with a grey band of 8 rows across the middle. */
  private static PreparedImage banded(float band, float... ground) {
    List<Patch> colours = new ArrayList<>();
    for (float value : ground) {
      Patch colour = new Patch(BOUNDS);
      colour.fill(BOUNDS, value);
      colour.fill(new Box(0, 28, 64, 8), band);
      colours.add(colour);
    }
    return PreparedImage.of(colours, Region.of(BOUNDS), Estimation.AUTOMATIC, JOB);
  }

  @Test
  void greyAcrossTheMiddleDoesNotHideTheColours() {
    assertTrue(Colours.differ(banded(20, 240, 120, 200)));
  }

  @Test
  void greyInThreeColoursIsGrey() {
    assertFalse(Colours.differ(banded(20, 200, 200, 200)));
  }

  @Test
  void sectionWithDarkFoldIsStillEvened() {
    PreparedImage evened = Colours.evened(banded(20, 240, 120, 200), JOB);
    // With a glare of 12, the root that keeps the value and slope at 120.
    assertEquals(2 * Math.sqrt(132 * 252) - 144, evened.channels.get(0).max, 1e-3);
  }

  @Test
  void valuesBelowBlackStayFiniteAndInOrder() {
    PreparedImage evened = Colours.evened(banded(-50, 240, 120, 200), JOB);
    PreparedImage black = Colours.evened(banded(0, 240, 120, 200), JOB);
    assertFalse(evened.hasMissing());
    assertTrue(evened.channels.get(0).min < black.channels.get(0).min);
  }

  @Test
  void darkGroundWithBrightBandIsLeftAlone() {
    PreparedImage fluorescent = banded(240, 10, 20, 5);
    assertSame(fluorescent, Colours.evened(fluorescent, JOB));
  }
}
