package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import org.junit.jupiter.api.Test;
import shearlet.commands.Catalogue;
import shearlet.running.Command;

class WarmUpTest {
  /** In ImageJ it runs on a thread of its own, where a failure would only be printed. */
  @Test
  void everyCommandTakesTheTestImage() {
    Catalogue.commands().stream()
        .filter(Command::choosesPlanes)
        .forEach(command -> assertDoesNotThrow(new WarmUp(command)::run, command.name));
  }
}
