package shearlet.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.text.Numbers;

/** A file being written under a hidden name. It appears whole, by a rename, or not at all. */
public final class PendingFile implements Closeable {
  private static final int LARGE_BYTES = 1 << 23;

  /** Virus scanners and indexers hold a file for a moment; a person's program holds it for good. */
  private static final int TRIES = 10;

  private static final int PAUSE_MILLISECONDS = 200;

  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(PendingFile::deleteQuietly)));
  }

  private final Path target;
  private final Path temporary;
  public final FileChannel channel;
  private final @Nullable WriteBehind behind;
  private boolean finished;

  /** The target could not be replaced, and the file has another name. */
  public static final class KeptAside extends IOException {
    private static final long serialVersionUID = 1;

    KeptAside(String message, IOException cause) {
      super(message, cause);
    }
  }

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
    try {
      channel =
          FileChannel.open(
              temporary,
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw failure(e);
    }
    UNFINISHED.add(temporary);
    behind = bytes > LARGE_BYTES ? new WriteBehind(channel) : null;
  }

  /** A pending file with all its contents. */
  public static PendingFile of(Path target, byte[] contents) throws IOException {
    PendingFile file = new PendingFile(target, contents.length);
    try {
      file.writeAt(0, contents);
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

  public void writeAt(long position, byte[] bytes) throws IOException {
    writeAt(position, bytes, bytes.length);
  }

  /** Several threads may write at once. A failure names the target. */
  public void writeAt(long position, byte[] bytes, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
    try {
      while (buffer.hasRemaining()) {
        channel.write(buffer, position + buffer.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Reads back what was written. A failure names the target. */
  public byte[] readAt(long position, int length) throws IOException {
    try {
      return FileChannels.read(channel, position, length).array();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A failure of writing in the user's terms, who does not know the hidden file. */
  public IOException failure(IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "no permission, or another program has it open"
            : cause instanceof FileSystemException
                ? ((FileSystemException) cause).getReason()
                : cause.getMessage();
    return new IOException(
        "The file "
            + target
            + " could not be written"
            + (reason == null ? "." : " (" + reason.trim() + ")."),
        cause);
  }

  /**
   * Gives the file its name; a file of that name is an error unless it may be replaced. If that one
   * cannot be replaced, this one is kept beside it, and the error says where.
   */
  public void commit(boolean replace) throws IOException {
    finish();
    for (int tries = 1; ; tries++) {
      try {
        if (replace) {
          Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.move(temporary, target);
        }
        return;
      } catch (FileAlreadyExistsException e) {
        throw new FileAlreadyExistsException(target.toString());
      } catch (NoSuchFileException e) {
        throw failure(e);
      } catch (FileSystemException e) {
        if (tries == TRIES) {
          throw new KeptAside(
              failure(e).getMessage()
                  + " If it is open in another program, close it. The new one was kept as "
                  + FileNames.name(keepAside())
                  + ".",
              e);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLISECONDS));
      }
    }
  }

  /** Gives the file a free name beside its target: NAME-new.tif, NAME-new2.tif and so on. */
  public Path keepAside() throws IOException {
    finish();
    for (int number = 1; ; number++) {
      String mark = "-new" + (number == 1 ? "" : number);
      Path aside =
          FileNames.sibling(
              target,
              FileNames.encoded(target).replaceFirst("(?i)((\\.ome)?\\.[^.]*)?$", mark + "$0"));
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        try {
          return Files.move(temporary, aside);
        } catch (IOException e) {
          throw failure(e);
        }
      }
    }
  }

  private void finish() throws IOException {
    try {
      if (!finished) {
        if (behind != null) {
          behind.finish();
        }
        channel.force(false);
        channel.close();
        finished = true;
      }
    } catch (IOException e) {
      throw failure(e);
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
