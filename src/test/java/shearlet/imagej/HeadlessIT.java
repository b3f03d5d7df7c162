package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertSays;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shearlet.api.Shearlets;
import shearlet.testing.ProcessResult;

/** Every command and example, with no display and under Fiji's own patcher. */
class HeadlessIT {
  @TempDir Path folder;

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private ProcessResult run(String macro) throws Exception {
    return run("", macro);
  }

  private ProcessResult run(String earlier, String macro) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("test.ijm"),
            "dir = getArgument() + File.separator;\n" + macro + "\nprint('end of macro');");
    // Fiji has its plugins on the class path.
    String classes =
        String.join(
            File.pathSeparator,
            ProcessResult.HOME.resolve("ij.jar").toString(),
            ProcessResult.HOME.resolve("plugins") + File.separator + "*",
            ProcessResult.HOME.resolve("plugins/jars") + File.separator + "*",
            home(HeadlessFiji.class),
            home(net.imagej.patcher.LegacyInjector.class),
            home(Class.forName("javassist.ClassPool")));
    return ProcessResult.in(
        folder,
        Map.of(),
        ProcessResult.JAVA,
        "-Djava.awt.headless=true",
        // Java 8 needs no such option, and does not know it.
        "-XX:+IgnoreUnrecognizedVMOptions",
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "-Duser.home=" + folder,
        "-Dplugins.dir=" + ProcessResult.HOME,
        "-cp",
        classes,
        HeadlessFiji.class.getName(),
        Files.writeString(folder.resolve("earlier.ijm"), earlier + "\nprint('begun');"),
        file,
        folder);
  }

  @Test
  void everyCommandRunsAndTablesAndRoisAreSaved() throws Exception {
    String log =
        run("""
        run('Shearlet Macro Extensions');
        run('Shearlet Test Image...', 'width=150 height=110');
        id = getImageID();
        save(dir + 'input.tif');
        commands = newArray('Shearlet Edges', 'Shearlet Ridges', 'Shearlet Orientation', 'Shearlet Denoise',
            'Shearlet Remove Stripes', 'Directional Upsample', 'Directional Subdivide', 'Shearlet Decompose');
        for (i = 0; i < commands.length; i++) { selectImage(id); run(commands[i] + '...', ' '); }
        run('Shearlet Reconstruct...', ' ');
        run('Check Subdivision Mask...', 'mask=two-point');
        run('Shearlet Batch...', 'command=edges source=[' + dir + '] target=[' + dir + 'out]');
        selectImage(id);
        run('Shearlet Objects...', 'table rois=overlay');
        Ext.shearletSaveTable('Shearlet Objects', dir + 'objects.csv');
        Ext.shearletSaveRois(dir + 'rois.zip');
        Ext.shearletTable('Shearlet Objects');
        print('rows', nResults);
        """)
            .completed();
    int count =
        Shearlets.create()
            .objects(Shearlets.create().sample("cells", 150, 110, 1, 1, 1))
            .objects()
            .size();
    assertAbove(1, count);
    assertSays(log, "rows " + count);
    assertEquals(count + 1, Files.readAllLines(folder.resolve("objects.csv")).size());
    try (java.util.zip.ZipFile rois =
        new java.util.zip.ZipFile(folder.resolve("rois.zip").toFile())) {
      assertEquals(count, rois.size());
    }
    assertTrue(Files.exists(folder.resolve("out/input.tif")));
  }

  @Test
  void appendedRowsStayWithTheirMacroAndThoseItCalls() throws Exception {
    String measure =
        "run('Shearlet Test Image...', 'width=90 height=60'); run('Shearlet Orientation...', 'append plot=false');";
    Files.writeString(folder.resolve("inner.ijm"), measure);
    String count = "Ext.shearletTable('Shearlet Orientation'); print('rows', nResults, 'in all');";
    assertSays(
        run(
                measure,
                "run('Shearlet Macro Extensions'); runMacro(dir + 'inner.ijm');"
                    + measure
                    + "runMacro(dir + 'inner.ijm');"
                    + count)
            .completed(),
        "rows 3 in all");
  }

  @Test
  void theExamplesRun() throws Exception {
    String examples =
        Stream.of(
                "Count Cells",
                "Texture of Cells",
                "Focus a Series",
                "Alignment Over Time",
                "Remove Stripes",
                "Paper Figures")
            .map(name -> "run('Shearlet Example: " + name + "'); close('*');\n")
            .collect(Collectors.joining());
    assertSays(run(examples).completed(), "Objects: ", "Frame 6: angle", "Stripes at 90.0");
  }

  @Test
  void theRoiManagerIsRefusedByName() throws Exception {
    assertSays(
        run("run('Shearlet Test Image...', 'width=60'); run('Shearlet Edges...', 'curves=manager');")
            .stopped(),
        "curves=manager",
        "Ext.shearletSaveRois");
  }
}
