package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Hyperstack;
import shearlet.image.Sheet;
import shearlet.kernel.geometry.Box;
import shearlet.options.Host;
import shearlet.options.OptionLine;
import shearlet.running.Command;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;

class UpsamplePreviewTest implements Sheet.Pen {
  private final List<int[]> pictures = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  @Override
  public void picture(Box box, int[] colours) {
    pictures.add(colours);
  }

  @Override
  public void line(int fromX, int fromY, int toX, int toY) {}

  @Override
  public void text(String text, int x, int y, Sheet.Anchor anchor) {
    words.append(text).append('\n');
  }

  @ParameterizedTest
  @CsvSource({
    "300, factor=3, Bicubic, 900 x 900 x 4",
    "300, factor=1.5 content=labels align=centre, Nearest, 450 x 450 x 4",
    "300, factor=2.5 across=z, from the side, 300 x 300 x 10",
    "9, factor=16 slices=2:3, Directional, 144 x 144 x 2"
  })
  void bothPicturesShowTheSameBusyPart(int side, String line, String title, String size) {
    Hyperstack input =
        CommandResult.stack(
            Drawings.volume(side, 4, 0, (x, y, z) -> Drawings.step((x + y + z - 1.5 * side) / 3)));
    Command command = Catalogue.named("upsample");
    command
        .diagram(command.values(Host.WINDOWS, OptionLine.parse(line)), input)
        .orElseThrow()
        .drawWith(this);

    assertSays(words.toString(), title, size, " MB");
    assertTrue(Arrays.stream(pictures.get(0)).distinct().count() > 5);
    double difference =
        IntStream.range(0, pictures.get(0).length)
            .map(i -> Math.abs((pictures.get(0)[i] & 0xff) - (pictures.get(1)[i] & 0xff)))
            .average()
            .orElseThrow();
    assertEquals(0, difference, 5);
  }
}
