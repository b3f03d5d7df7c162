package shearlet.io.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends a file to the disk while it is being computed, so that little is left to wait for. */
final class WriteBehind {
  private static final int PAUSE_MILLISECONDS = 40;

  private final CountDownLatch stopped = new CountDownLatch(1);
  private final CompletableFuture<@Nullable IOException> failure = new CompletableFuture<>();

  /** Starts at once. Closing the channel ends it too. */
  WriteBehind(FileChannel channel) {
    Thread thread = new Thread(() -> run(channel), "shearlet-disk");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(FileChannel channel) {
    try {
      while (!stopped.await(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        channel.force(false);
      }
    } catch (IOException e) {
      failure.complete(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      failure.complete(null);
    }
  }

  /** Ends it, and throws what went wrong: a system may report a failed write only once. */
  void finish() throws IOException {
    stopped.countDown();
    IOException failed = failure.join();
    if (failed != null) {
      throw failed;
    }
  }
}
