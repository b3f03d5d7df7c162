package shearlet.batch;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shearlet.io.ImageFiles;
import shearlet.io.files.FileNames;

/** The files of a folder, each with a result name that no other shares. */
final class Inputs {
  /** An order that every machine of a cluster agrees on. */
  static final Comparator<Path> ORDER = Comparator.comparing(file -> file.toUri().toASCIIString());

  final List<Path> files = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final boolean ome;
  private final Set<Path> realPaths = new HashSet<>();
  private final Map<Path, String> stems = new HashMap<>();
  private final Map<Path, IOException> unreadable = new HashMap<>();

  /**
   * Lists a folder, without hidden files and without the folder of results. The test tells whether
   * results with an encoded stem exist that are not a file's own.
   */
  Inputs(
      Path source,
      Path target,
      boolean subfolders,
      boolean ome,
      BiPredicate<Path, String> isForeign)
      throws IOException {
    this.ome = ome;
    Files.walkFileTree(
        source,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        subfolders ? Integer.MAX_VALUE : 1,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!isHidden(folder) && ImageFiles.isZarr(folder)) {
              files.add(folder);
              return FileVisitResult.SKIP_SUBTREE;
            }
            return !folder.equals(source)
                    && (isHidden(folder) || FileTask.isSameFile(folder, target))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if ((attributes.isRegularFile()
                    || attributes.isSymbolicLink()
                    || ImageFiles.isZarr(file))
                && !isHidden(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (file.equals(source)) {
              throw cause;
            }
            if (!isHidden(file) && !(cause instanceof FileSystemLoopException)) {
              files.add(file);
              unreadable.put(file, cause);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    files.sort(ORDER);
    files.forEach(file -> realPaths.add(realPath(file)));
    nameResults(isForeign);
  }

  /** The encoded stem of a file's results. */
  String stem(Path file) {
    return Objects.requireNonNull(stems.get(file));
  }

  Optional<IOException> failure(Path file) {
    return Optional.ofNullable(unreadable.get(file));
  }

  /** Whether a file that exists is one of the inputs, by whatever link it is reached. */
  boolean includes(Path file) {
    return realPaths.contains(realPath(file));
  }

  /** Whether a file in the folder of an input would get results with that encoded stem. */
  boolean isTaken(Path neighbour, String stem) {
    return taken.contains(key(neighbour, stem));
  }

  private static String key(Path file, String stem) {
    return FileNames.decoded(file.toUri().resolve(".").toASCIIString() + stem)
        .toLowerCase(Locale.ROOT);
  }

  /** Names depend on the whole folder, never on the filter or the shard. TIFFs choose first. */
  private void nameResults(BiPredicate<Path, String> isForeign) {
    List<Path> byClaim = new ArrayList<>(files);
    byClaim.sort(
        Comparator.comparing((Path file) -> !FileNames.extension(file).equals("tif"))
            .thenComparing(file -> !ImageFiles.looksLikeImage(file)));
    List<Path> clashing = new ArrayList<>();
    for (Path file : byClaim) {
      if (isForeign.test(file, ownStem(file)) || !claim(file, ownStem(file))) {
        clashing.add(file);
      }
    }
    for (Path file : clashing) {
      String longer = ownStem(file) + "_" + FileNames.extension(file);
      int attempt = 1;
      while (!claim(file, attempt == 1 ? longer : longer + "_" + attempt)) {
        attempt++;
      }
    }
  }

  /** Results that all get the ending .ome.tif do not repeat it. */
  private String ownStem(Path file) {
    return ome ? FileNames.stem(file).replaceFirst("(?i)(?<=.)\\.ome$", "") : FileNames.stem(file);
  }

  /** Case is ignored, since it is on the disks of most desktops. */
  private boolean claim(Path file, String stem) {
    String key = key(file, stem);
    List<String> keys =
        Stream.concat(Stream.of(""), ResultFiles.SUFFIXES.stream())
            .map(suffix -> key + suffix)
            .collect(Collectors.toList());
    if (keys.stream().anyMatch(taken::contains)) {
      return false;
    }
    taken.addAll(keys);
    stems.put(file, stem);
    return true;
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // A broken link; it is reported when its turn comes.
      return file;
    }
  }

  private static boolean isHidden(Path file) {
    return FileNames.encoded(file).startsWith(".");
  }
}
