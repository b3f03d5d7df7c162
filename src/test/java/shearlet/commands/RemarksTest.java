package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static shearlet.testing.Checks.assertSays;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Region;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;

/** What a run says of input that is easily misread. */
class RemarksTest {
  private static final Hyperstack DISC =
      CommandResult.stack(Drawings.noisy(Drawings.disc(48, 12), 2, 1));

  @ParameterizedTest
  @ValueSource(strings = {"objects", "edges", "denoise", "upsample", "decompose scales=1"})
  void aSelectionIsNamed(String line) {
    assertSays(
        CommandResult.of(line, DISC.withSelection(Region.of(new Box(3, 4, 1, 1))))
            .outcome()
            .report(),
        "selection of 1 x 1 pixels at (3, 4)");
    assertFalse(CommandResult.of(line, DISC).outcome().report().contains("selection"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gains=1,5 | gains was read as 1 and 5. For decimal commas | gains=1.0,5",
        "gains=1,5; | gains was read as 1.5. | gains=1.5",
        "gains=1;2,5 | gains was read as 1 and 2.5. | gains=1,2.5",
        "angles=22,5 | angles was read as 22 and 5. | angles=22.0,5",
        "angles=22,5:67,5; | angles was read as 22.5:67.5. | angles=22.5:67.5"
      })
  void aListIsEchoedAsItWasUnderstood(String typed, String echo, String plain) {
    CommandResult result = CommandResult.of("filter " + typed, DISC);
    CommandResult meant = CommandResult.of("filter " + plain, DISC);
    assertSays(result.outcome().report(), echo);
    assertEquals("", meant.outcome().report());
    assertArrayEquals(meant.numbers(), result.numbers());
  }
}
