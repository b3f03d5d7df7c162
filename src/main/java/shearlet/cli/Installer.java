package shearlet.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import shearlet.io.files.PendingFile;

/** Copies the plugin, and imglib2 if it is missing, into Fiji or ImageJ. */
final class Installer {
  private static final String PLUGIN = "plugins/Shearlet_MRA.jar";
  private static final String IMGLIB2 = "imglib2-\\d.*\\.jar";

  private final Path zip;

  Installer(Path zip) {
    this.zip = zip;
  }

  static Path zipBesideThisJar() throws IOException {
    try {
      return Paths.get(Installer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling("Shearlet_MRA-imagej.zip");
    } catch (URISyntaxException e) {
      throw new IOException("The folder of this jar cannot be found.", e);
    }
  }

  void install(Path given, Consumer<String> log) throws IOException {
    Path home = home(given);
    Path plugins = home.resolve("plugins");
    boolean fiji = !find(home.resolve("jars"), "ij-.*\\.jar").isEmpty();
    if (!fiji
        && Stream.of("ij.jar", "Contents/Java/ij.jar", "ImageJ.app/Contents/Java/ij.jar")
            .noneMatch(name -> Files.exists(home.resolve(name)))) {
      throw new IOException(
          home
              + " is not Fiji or ImageJ: it has no ij jar. Give the folder that holds the plugins folder.");
    }
    if (!Files.exists(zip)) {
      throw new IOException(
          "Installing needs " + zip + ". Put it there, or build it with mvn package.");
    }
    try (FileSystem contents = FileSystems.newFileSystem(zip, (ClassLoader) null)) {
      if (find(home.resolve("jars"), IMGLIB2).isEmpty() && find(plugins, IMGLIB2).isEmpty()) {
        for (Path library : find(contents.getPath("plugins"), IMGLIB2)) {
          copy(library, plugins.resolve("jars").resolve(library.getFileName().toString()), log);
        }
      }
      copy(contents.getPath(PLUGIN), home.resolve(PLUGIN), log);
    }
    for (Path jar : find(plugins, "(?i)shearlet[_-]mra.*\\.jar")) {
      if (!Files.isSameFile(jar, home.resolve(PLUGIN)) && isOurs(jar)) {
        Files.delete(jar);
        log.accept("Removed the older " + jar);
      }
    }
    log.accept("Restart " + (fiji ? "Fiji" : "ImageJ") + ", and look under Plugins > Shearlet.");
  }

  /** In the newest Fiji on macOS, Fiji.app is only the launcher inside the folder Fiji. */
  private static Path home(Path given) {
    Path parent = given.toAbsolutePath().normalize().getParent();
    boolean launcher =
        given.toString().matches("(?s).*\\.app[/\\\\]?")
            && !Files.isDirectory(given.resolve("plugins"));
    return launcher && parent != null && Files.isDirectory(parent.resolve("jars")) ? parent : given;
  }

  private static void copy(Path from, Path to, Consumer<String> log) throws IOException {
    PendingFile.write(to, Files.readAllBytes(from));
    log.accept("Installed " + to);
  }

  private static boolean isOurs(Path jar) throws IOException {
    try (ZipFile contents = new ZipFile(jar.toFile())) {
      return contents.getEntry("shearlet/imagej/MenuEntry.class") != null;
    } catch (ZipException e) {
      return false;
    }
  }

  /** The files with such a name where ImageJ looks for jars: in a folder, and one level down. */
  private static List<Path> find(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      return Collections.emptyList();
    }
    try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.getFileName().toString().matches(name))
          .collect(Collectors.toList());
    }
  }
}
