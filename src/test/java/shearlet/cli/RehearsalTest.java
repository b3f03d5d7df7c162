package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher goes on in silence if the rehearsal fails, so only this test would tell. */
class RehearsalTest {
  @Test
  void everyRehearsedCommandRuns(@TempDir Path folder) {
    Rehearsal.main(new String[] {folder.toString()});
    assertTrue(Files.exists(folder.resolve("result.tif")));
  }
}
