package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;

import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Sheet;
import shearlet.io.reports.Pictures;
import shearlet.options.Host;
import shearlet.options.OptionLine;
import shearlet.running.Command;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;

class GainDiagramTest {
  @ParameterizedTest
  @CsvSource({"-5:5, 1, 0", "40:50, 1, -1", "85:-85, 0, 1"})
  void keptWedgesLieAlongTheirStructures(String angles, int dx, int dy) {
    Command filter = Catalogue.named("filter");
    Sheet sheet =
        filter
            .diagram(
                filter.values(Host.WINDOWS, OptionLine.parse("angles=" + angles)),
                CommandResult.stack(Drawings.noise(8, 8, 1)))
            .orElseThrow();
    BufferedImage picture = Pictures.of(sheet);
    // The rim of the diagram, whose middle is at (64, 78), a little off the wedges' borders.
    int along = picture.getRGB(64 + 54 * dx + 4 * dy, 78 + 54 * dy - 4 * dx) & 0xff;
    int across = picture.getRGB(64 + 54 * dy - 4 * dx, 78 - 54 * dx - 4 * dy) & 0xff;
    assertAbove(200, along);
    assertEquals(0, across);
  }
}
