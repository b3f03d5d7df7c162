package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Chosen channels, slices and frames, and the axis that a command works across. */
class PlaneChoiceTest {
  private final Set<Integer> read = ConcurrentHashMap.newKeySet();

  /** The disc's radius tells the plane. */
  private Hyperstack hyperstack(int slices, int frames) {
    return CommandResult.stack(
        "discs",
        new Layout(new Axes(64, 64, 2, slices, frames), Encoding.FLOAT),
        plane -> {
          read.add(plane);
          return Pixels.of(Drawings.noisy(Drawings.disc(64, 8 + plane), 2, plane));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "edges",
        "ridges",
        "denoise",
        "destripe",
        "objects",
        "orientation",
        "upsample",
        "subdivide"
      })
  void onlyTheChosenPlaneIsReadAndGivesWhatItGivesAlone(String command) {
    double[] chosen =
        CommandResult.of(command + " channels=2 slices=3 frames=2", hyperstack(3, 2)).numbers();
    assertEquals(Set.of(11), read);
    assertArrayEquals(
        CommandResult.of(
                command, hyperstack(3, 2).only(new int[] {1}, new int[] {2}, new int[] {1}))
            .numbers(),
        chosen);
  }

  @Test
  void tablesGiveTheSourcesPositionsAndEveryChannelsIntensity() {
    CommandResult result =
        CommandResult.of("objects channels=2 slices=2:3 frames=2 table", hyperstack(3, 2));
    assertArrayEquals(new double[] {2, 2}, result.column("objects", "C"));
    assertArrayEquals(new double[] {2, 3}, result.column("objects", "Z"));
    assertArrayEquals(new double[] {2, 2}, result.column("objects", "T"));
    assertBelow(result.column("objects", "Mean_C2")[0], result.column("objects", "Mean_C1")[0]);
  }

  @Test
  void whatIsNotThereIsRefusedInWords() {
    assertRefused(() -> CommandResult.of("edges channels=3", hyperstack(1, 1)), "3", "2");
    assertRefused(() -> CommandResult.of("denoise across=z", hyperstack(1, 3)), "swapped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"denoise", "edges", "objects", "upsample"})
  void acrossZNeverMixesChannelsOrFrames(String command) {
    double[] all =
        CommandResult.of(command + " across=z", hyperstack(3, 2), Job.unwatched(1)).numbers();
    double[] last =
        CommandResult.of(
                command + " across=z channels=2 frames=2",
                hyperstack(3, 2),
                Job.unwatched(3).withTileSide(23))
            .numbers();
    assertArrayEquals(
        Arrays.copyOfRange(last, last.length - 64 * 64, last.length),
        Arrays.copyOfRange(all, all.length - 64 * 64, all.length));
  }
}
