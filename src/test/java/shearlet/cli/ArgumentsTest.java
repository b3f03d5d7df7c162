package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ArgumentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "denoise a.tif b.tif",
        "upsample --factor=3 a.tif --overwrite @b.tif --threads=2",
        "filter in out --gains=1,2 --angles=-10..10 --filter=a=b*",
        "edges 'a.tif' b.tif --table --output=\"mask\""
      })
  void plainLinesAreReadAsPicocliReadsThem(String line) {
    String[] words = line.split(" ");
    Arguments quick = Arguments.plain(words).orElseThrow();
    Arguments full =
        Arguments.of(
            new CommandLine(Specs.root()).setExpandAtFiles(false).parseArgs(words).subcommand());
    assertEquals(full.name, quick.name);
    assertEquals(full.paths, quick.paths);
    assertEquals(full.texts, quick.texts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "DenoiseCommand a b",
        "denoise a",
        "denoise a b c",
        "denoise a b --help",
        "denoise a b --strength 2",
        "denoise a b --strength=",
        "denoise a b --strengths=2",
        "denoise a b --strength=1 --strength=2",
        "denoise a b --overwrite=false",
        "denoise -- -a b"
      })
  void allOthersAreLeftToIt(String line) {
    assertTrue(Arguments.plain(line.split(" ")).isEmpty());
  }
}
