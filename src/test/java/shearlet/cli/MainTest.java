package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import ij.io.FileSaver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.commands.Catalogue;
import shearlet.options.Host;
import shearlet.running.Command;
import shearlet.testing.Cli;
import shearlet.testing.Pixels;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sharpen a.tif b.tif | The commands are decompose, upsample, edges",
        "edges a.tif | OUTPUT",
        "edges a.tif b.tif --sigma=2 | --output",
        "edges a.tif b.tif --output=lines | strength, mask",
        "upsample a.tif b.tif --factor=1 | above 1 and up to 16",
        "denoise a.tif b.tif --strength=1,5 | decimal point",
        "denoise a.tif b.tif --threads=0 | threads",
        "denoise a.tif b.tif --overwrite --resume | not both",
        "sample a.png | .tif",
        "check-mask --mask=1,1 | no centre"
      })
  void wrongUsageExitsWithTwoAndSaysWhatWouldDo(String line, String advice) {
    Cli.run((Object[]) line.split(" ")).assertFailed(2, advice);
  }

  @Test
  void helpListsEveryCommandAndEachOfItsOptions() {
    for (Command command : Catalogue.commands()) {
      assertSays(Cli.ok("--help").out(), command.name);
      String help = Cli.ok(command.name, "--help").out();
      command.optionsIn(Host.FILES).forEach(option -> assertSays(help, "--" + option.key));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"invariant", "tree"})
  void savedCoefficientsGiveBackTheImageWithItsAxesAndCalibration(String transform) {
    Cli.ok("sample", folder.resolve("a.tif"), "--width=45", "--height=33", "--frames=2");
    Cli.ok(
        "decompose", folder.resolve("a.tif"), folder.resolve("b.tif"), "--transform=" + transform);
    // As a user would: opened in ImageJ and saved from there.
    new FileSaver(IJ.openImage(folder.resolve("b.tif").toString()))
        .saveAsTiff(folder.resolve("c.tif").toString());
    Cli.ok("reconstruct", folder.resolve("c.tif"), folder.resolve("d.tif"));
    Pixels.assertReconstructed(folder.resolve("a.tif"), folder.resolve("d.tif"));
  }

  @Test
  void theMaskReportEndsWithItsVerdict() {
    assertTrue(
        Cli.ok("check-mask", "--mask=two-point").out().strip().endsWith("Verdict: converges"));
  }
}
