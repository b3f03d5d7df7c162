package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.OptionLine;
import shearlet.options.UsageException;
import shearlet.options.Values;

class OptionsTest {
  private static Values values(String command, String line) {
    return Catalogue.named(command).values(Host.WINDOWS, OptionLine.parse(line));
  }

  static Stream<String> commands() {
    return Catalogue.commands().stream().map(each -> each.name);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandRefusesUnknownKeysAndBadValuesByName(String command) {
    List<Option<?>> options = Catalogue.named(command).optionsIn(Host.WINDOWS);
    assertRefused(() -> values(command, "nonsense=1"), "'nonsense'", options.get(0).key);
    for (Option<?> option : options) {
      // Any text can be the title of an image.
      if (!option.key.matches("regions|redirect")) {
        assertRefused(() -> values(command, option.key + "=?"), "'?' for " + option.key);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edges|output=musk|strength, mask, filled, orientation, colour",
        "edges|Scale=2|Unknown option 'Scale'",
        "edges|max_scale=9 scale=2|'max_scale'",
        "edges|scale=2,5|decimal point",
        "edges|scale=NaN|from 0.7 to 16",
        "edges|scale=2 scale=3|twice",
        "edges|low=5 high=2|must not exceed",
        "edges|scale=[2|Cannot read",
        "decompose|scales=2.5|whole number",
        "decompose|path=0,1|only with transform=tree",
        "decompose|transform=tree mask=cubic-spline|not interpolatory",
        "subdivide|path=0,2|not a path",
        "subdivide|path=1 angle=30|not both",
        "upsample|factor=16.5|such as 2.5",
        "upsample|factor=isotropic|need z"
      })
  void whatImageJWouldMisreadIsRefused(String command, String line, String reason) {
    assertSays(
        assertThrows(UsageException.class, () -> values(command, line)).getMessage(), reason);
  }

  @Test
  void anOmittedCheckboxKeepsItsDefault() {
    assertEquals("true", values("orientation", "").all().get("plot"));
    assertEquals("false", values("orientation", "plot=false").all().get("plot"));
  }

  @Test
  void valuesWithSpacesAndBracketsSurviveTheLine() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("source", "/data/run [2] of may/a=b [x]");
    texts.put("target", "[out]");
    texts.put("filter", "");
    texts.put("other", "C:\\a[1]");
    assertEquals(texts, OptionLine.parse(OptionLine.format(texts)));
    assertEquals(
        Map.of("a", "x y", "resume", "true", "subfolders", "true"),
        OptionLine.parse(" a=[x y] resume subfolders "));
  }
}
