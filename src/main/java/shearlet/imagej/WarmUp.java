package shearlet.imagej;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.methods.phantom.Phantom;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.RegionSource;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

/**
 * Runs a command on a small test image while its first dialog is open. Its classes are then loaded
 * and its loops compiled by the time that the user clicks OK.
 */
final class WarmUp {
  private static final int SIDE = 320;
  private static final int RUNS = 3;
  private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

  private final Command command;
  private volatile boolean stopped;

  WarmUp(Command command) {
    this.command = command;
  }

  void start() {
    // The commands that choose planes are those that take any image.
    if (command.choosesPlanes() && WARM.add(command.name())) {
      Thread thread = new Thread(this::run, "shearlet-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void run() {
    try {
      Job job = Job.of(1, fraction -> {}, () -> stopped);
      Layout layout = new Layout(new Axes(SIDE, SIDE, 1, 1, 1), Encoding.SHORT);
      MemoryStorage drawn = new MemoryStorage();
      new Phantom(Phantom.Subject.CELLS, 1, 1)
          .draw(layout.axes().bounds(), 1, drawn.allocate(Storage.MAIN, layout), job);
      Stack image = Stack.ofArrays("warm-up", layout, drawn.arrays(Storage.MAIN)::get);
      Option<?> first = command.options().get(0);
      Values defaults =
          command.values(Host.WINDOWS, Collections.singletonMap(first.key(), first.openingText()));
      for (int i = 0; i < RUNS; i++) {
        Run.execute(command, defaults, image, RegionSource.NONE, new MemoryStorage(), job);
      }
    } catch (CancellationException | OutOfMemoryError e) {
      // The next dialog tries again.
      WARM.remove(command.name());
    }
  }

  void stop() {
    stopped = true;
  }
}
