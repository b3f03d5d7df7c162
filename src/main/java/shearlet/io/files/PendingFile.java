package shearlet.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import shearlet.image.Numbers;

/** A file being written under a hidden name. It appears whole, by a rename, or not at all. */
public final class PendingFile implements Closeable {
  private static final int LARGE_BYTES = 1 << 23;
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(PendingFile::deleteQuietly)));
  }

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final @Nullable WriteBehind behind;

  /** Starts a file of about that size, and makes its folder; refuses if the disk has no room. */
  public PendingFile(Path target, long bytes) throws IOException {
    this.target = target;
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    long free = folder.toFile().getUsableSpace();
    // Some network drives report no space at all.
    if (free > 0 && bytes > free) {
      throw new IOException(
          String.format(
              "The result needs %s and the disk has %s free. Make room, or choose another disk.",
              Numbers.bytes((double) bytes), Numbers.bytes((double) free)));
    }
    // A secure random number would take longer to set up than a small file takes to write.
    UUID name = new UUID(ThreadLocalRandom.current().nextLong(), System.nanoTime());
    temporary = folder.resolve(".shearlet-" + name + ".part");
    UNFINISHED.add(temporary);
    channel =
        FileChannel.open(
            temporary,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    behind = bytes > LARGE_BYTES ? WriteBehind.start(channel) : null;
  }

  /** A pending file with all its contents. */
  public static PendingFile of(Path target, byte[] contents) throws IOException {
    PendingFile file = new PendingFile(target, contents.length);
    try {
      FileChannels.write(file.channel, 0, contents);
    } catch (IOException e) {
      file.close();
      throw e;
    }
    return file;
  }

  /** Writes a whole file, in place of any that has its name. */
  public static void write(Path target, byte[] contents) throws IOException {
    try (PendingFile file = of(target, contents)) {
      file.commit(true);
    }
  }

  public FileChannel channel() {
    return channel;
  }

  /** Gives the file its name; a file of that name is an error unless it may be replaced. */
  public void commit(boolean replace) throws IOException {
    if (behind != null) {
      behind.finish();
    }
    channel.force(false);
    channel.close();
    if (replace) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(temporary, target);
    }
  }

  /** Removes the file unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      deleteQuietly(temporary);
    }
  }

  private static void deleteQuietly(Path file) {
    try {
      Files.deleteIfExists(file);
      UNFINISHED.remove(file);
    } catch (IOException e) {
      // It stays on the list, for another try at exit.
      UNFINISHED.add(file);
    }
  }
}
