package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.TextRoi;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.testing.Cli;
import shearlet.testing.ProcessResult;

/** The built jars, away from the build's class path and without a display. */
class PackagesIT {
  private static final String HEADLESS = "-Djava.awt.headless=true";

  @TempDir Path folder;

  private String shearlet(String heap, Map<String, String> environment, String line)
      throws Exception {
    ProcessResult done =
        ProcessResult.in(
            folder,
            environment,
            Stream.concat(
                    Stream.of(ProcessResult.JAVA, heap, "-jar", ProcessResult.CLI),
                    Arrays.stream(line.split(" ")))
                .toArray());
    assertEquals(0, done.status(), done.output());
    return done.output();
  }

  @Test
  void anInstalledPluginAnswersCallsWithoutADisplay() throws Exception {
    Files.copy(ProcessResult.HOME.resolve("ij.jar"), folder.resolve("ij.jar"));
    shearlet("-Xmx64m", Map.of(), "install .");
    String log =
        ProcessResult.macro(
                folder,
                folder,
                HEADLESS,
                """
        call('shearlet.imagej.Calls.run', 'sample', '', dir + 'a.tif', 'width=80 height=80');
        print(call('shearlet.imagej.Calls.run', 'edges', dir + 'a.tif', dir + 'b.tif', 'output=mask'));
        call('shearlet.imagej.Calls.run', 'edges', dir + 'a.tif', dir + 'c.tif', 'output=lines');
        """)
            .stopped();
    assertSays(log, "a.tif: done noise=", "Bad value 'lines'");
    shearlet("-Xmx64m", Map.of(), "edges a.tif d.tif --output=mask");
    assertEquals(-1, Files.mismatch(folder.resolve("b.tif"), folder.resolve("d.tif")));
  }

  @Test
  void thePluginJarHoldsJava8ClassesAndNoneThatFijiShips() throws IOException {
    try (ZipFile jar =
        new ZipFile(ProcessResult.HOME.resolve("plugins/Shearlet_MRA.jar").toFile())) {
      assertNotNull(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin"));
      for (ZipEntry entry :
          jar.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
        assertTrue(entry.getName().startsWith("shearlet/"), entry.getName());
        assertBelow(53, jar.getInputStream(entry).readNBytes(8)[7]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Shearlet_MRA.jar, META-INF/licenses",
    "shearlet-cli.jar, META-INF/licenses",
    "Shearlet_MRA-imagej.zip, plugins/Shearlet_MRA-licenses"
  })
  void everyPackageHoldsTheLicencesOfItsLibraries(String name, String place) throws IOException {
    try (ZipFile zip = new ZipFile("target/" + name)) {
      for (String library : List.of("twelvemonkeys", "imglib2", "picocli")) {
        assertSays(
            new String(
                zip.getInputStream(zip.getEntry(place + "/" + library + ".txt")).readAllBytes(),
                StandardCharsets.UTF_8),
            "Copyright");
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesWithMicroSignsWorkInTheCLocale() throws Exception {
    Cli.ok("sample", folder.resolve("in/a.tif"), "--width=30", "--height=30");
    Files.move(
        folder.resolve("in/a.tif"), Path.of(URI.create(folder.toUri() + "in/5%20%C2%B5m.tif")));
    assertSays(
        shearlet("-Duser.language=de", Map.of("LC_ALL", "C"), "edges in out"),
        "5 µm.tif: done",
        "elongation=1.2");
    assertEquals(List.of("5 µm.tif", "shearlet-summary.csv"), Cli.listing(folder.resolve("out")));
    assertSays(Files.readString(folder.resolve("out/shearlet-summary.csv")), "\"5 µm.tif\"");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLauncherRunsWithoutAWordWhateverBecameOfItsArchive() throws Exception {
    Path target = Files.createDirectories(folder.resolve("target/Shearlet_MRA-home")).getParent();
    Files.copy(Path.of("shearlet"), folder.resolve("shearlet"));
    Files.copy(Path.of("target/shearlet-cli.jar"), target.resolve("shearlet-cli.jar"));
    for (String name :
        List.of(
            "pom.xml",
            "plugins.config",
            "macros",
            "src/main",
            "src/build",
            "target/Shearlet_MRA-home/ij.jar",
            "target/built")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
    Path archive = target.resolve("shearlet-cli.jsa");
    assertLaunches();
    if (System.getProperty("java.version").startsWith("1.8")) {
      // Java 8 makes no such archive, but can meet one that the JDK of the build made.
      Files.write(archive, new byte[4096]);
    } else {
      shearlet("-XX:ArchiveClassesAtExit=" + archive, Map.of(), "--version");
    }
    Files.writeString(target.resolve("shearlet-cli.jsa.size"), Files.size(archive) + "\n");
    assertLaunches();
    Files.setLastModifiedTime(target.resolve("shearlet-cli.jar"), FileTime.fromMillis(0));
    assertLaunches();
    byte[] whole = Files.readAllBytes(archive);
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    assertLaunches();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsAnOverlayOfTextCostsAWarningWithTheRemedy() throws Exception {
    ImagePlus image = IJ.createImage("a", "8-bit ramp", 40, 30, 1);
    image.setOverlay(new Overlay(new TextRoi(5, 5, "cell")));
    IJ.saveAsTiff(image, folder.resolve("a.tif").toString());
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    assertSays(
        shearlet(
            "-Duser.home=" + folder,
            Map.of("FONTCONFIG_FILE", noFonts.toString()),
            "upsample a.tif b.tif"),
        "no overlay",
        "Install fontconfig");
    assertEquals(80, IJ.openImage(folder.resolve("b.tif").toString()).getWidth());
  }

  private void assertLaunches() throws Exception {
    ProcessResult done =
        ProcessResult.in(
            folder,
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            "bash",
            "shearlet",
            "sample",
            "a.tif",
            "--width=9",
            "--height=9",
            "--overwrite");
    assertEquals("a.tif: done", done.output().trim());
  }

  @Test
  void aStackLargerThanTheHeapStreamsFromFileToFile() throws Exception {
    shearlet("-Xmx48m", Map.of(), "sample a.tif --width=512 --height=512 --frames=100");
    shearlet("-Xmx48m", Map.of(), "edges a.tif b.tif");
    assertEquals(100, IJ.openVirtual(folder.resolve("b.tif").toString()).getNFrames());
  }
}
