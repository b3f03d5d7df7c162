package shearlet.imagej;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import shearlet.api.NamedImage;
import shearlet.api.Shearlets;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSource;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.Run;

/**
 * Runs a command on a small test image while its first dialog is open. Its classes are then loaded
 * and its loops compiled by the time that the user clicks OK.
 */
final class WarmUp {
  private static final int SIDE = 320;
  private static final int RUNS = 2;

  /** The least that make a focus series. */
  private static final int SLICES = 2;

  private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

  private final Command command;
  private volatile boolean stopped;

  WarmUp(Command command) {
    this.command = command;
  }

  void start() {
    // The commands that choose planes are those that take any image.
    if (command.choosesPlanes() && WARM.add(command.name)) {
      Thread thread = new Thread(this::run, "shearlet-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void run() {
    try {
      Job job = Job.of(1, fraction -> {}, () -> stopped);
      Hyperstack image =
          NamedImage.forCommand(
              NamedImage.of(
                  Shearlets.create().withThreads(1).sample("cells", SIDE, SIDE, SLICES, 1, 1),
                  "XYZ"));
      Option<?> first = command.options().get(0);
      Values defaults =
          command.values(Host.WINDOWS, Collections.singletonMap(first.key, first.openingText()));
      for (int i = 0; i < RUNS; i++) {
        Run.execute(command, defaults, image, RegionSource.NONE, new MemoryStorage(), job);
      }
    } catch (CancellationException | OutOfMemoryError e) {
      // The next dialog tries again.
      WARM.remove(command.name);
    }
  }

  void stop() {
    stopped = true;
  }
}
