package shearlet.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import shearlet.kernel.text.Numbers;

/** Turns what was thrown into a sentence with the cause and, where there is one, the remedy. */
public final class Failures {
  private Failures() {}

  public static String explain(Throwable thrown) {
    if (thrown instanceof UncheckedIOException) {
      return explain(Objects.requireNonNull(thrown.getCause()));
    }
    if (thrown instanceof OutOfMemoryError) {
      return String.format(
          "Out of memory: Java has %s. Give it more (Edit > Options > Memory & Threads, or %s), or use fewer threads.",
          Numbers.bytes((double) Runtime.getRuntime().maxMemory()), Platform.moreMemory());
    }
    if (thrown instanceof NoSuchFileException) {
      return "There is no file or folder " + ((FileSystemException) thrown).getFile() + ".";
    }
    if (thrown instanceof AccessDeniedException) {
      return "No permission to use " + ((FileSystemException) thrown).getFile() + ".";
    }
    if (thrown instanceof FileAlreadyExistsException) {
      return "The file "
          + ((FileSystemException) thrown).getFile()
          + " is in the way; move it, or choose another output.";
    }
    if (thrown instanceof InvalidPathException) {
      return "Java cannot use the name "
          + ((InvalidPathException) thrown).getInput()
          + " here. "
          + Platform.nameAdvice();
    }
    boolean expected =
        thrown instanceof IllegalArgumentException
            || thrown instanceof IOException
            || thrown instanceof CancellationException;
    return expected && thrown.getMessage() != null
        ? thrown.getMessage()
        : "Shearlet MRA met a fault of its own: " + thrown;
  }
}
