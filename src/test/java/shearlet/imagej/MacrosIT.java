package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.api.CurveOptions;
import shearlet.api.Mask;
import shearlet.api.ShearCone;
import shearlet.api.Shearlets;
import shearlet.testing.Cli;
import shearlet.testing.NeedsDisplay;
import shearlet.testing.Pixels;
import shearlet.testing.ProcessResult;

/** Real ImageJ, in its own process, with the packaged jar and without SciJava. */
@ExtendWith(NeedsDisplay.class)
class MacrosIT {
  private static final String SAMPLE = "run('Shearlet Test Image...', 'width=150 height=110');\n";

  @TempDir Path folder;

  private float[] saved(String name) {
    return (float[])
        IJ.openImage(folder.resolve(name + ".tif").toString())
            .getProcessor()
            .convertToFloat()
            .getPixels();
  }

  /** The deviation of the columns' means from those of the same cells without stripes. */
  private double stripes(String name) {
    float[] image = saved(name);
    float[] cells = saved("cells");
    double[] means = new double[512];
    for (int i = 0; i < image.length; i++) {
      means[i % 512] += (image[i] - cells[i]) / 384;
    }
    return Math.sqrt(Arrays.stream(means).map(mean -> mean * mean).sum() / 512);
  }

  @Test
  void macrosGiveTheApisPixels() throws Exception {
    ProcessResult.macro(
            folder,
            SAMPLE
                + """
        id = getImageID();
        save(dir + 'input.tif');
        function keep(command, options, name) { selectImage(id); run(command, options); save(dir + name + '.tif'); }
        keep('Shearlet Edges...', '', 'edges');
        keep('Shearlet Edges...', 'output=mask', 'mask');
        keep('Shearlet Ridges...', 'polarity=dark width=6', 'ridges');
        keep('Shearlet Denoise...', 'strength=1.5', 'denoised');
        keep('Directional Upsample...', 'factor=4', 'large');
        keep('Directional Subdivide...', 'path=-1', 'sheared');
        keep('Shearlet Decompose...', 'scales=2', 'bands');
        run('Shearlet Reconstruct...', 'action=drop scales=1');
        save(dir + 'smooth.tif');
        """)
        .completed();
    Shearlets api = Shearlets.create();
    Img<FloatType> input = ArrayImgs.floats(saved("input"), 150, 110);
    assertArrayEquals(Pixels.of(api.edges(input).strength()), saved("edges"));
    assertArrayEquals(Pixels.of(api.edges(input).mask()), saved("mask"));
    assertArrayEquals(
        Pixels.of(api.darkRidges(input, CurveOptions.automatic().withSize(6)).strength()),
        saved("ridges"));
    assertArrayEquals(Pixels.of(api.denoise(input, 1.5)), saved("denoised"));
    assertArrayEquals(Pixels.of(api.upsample(input, 4)), saved("large"));
    assertArrayEquals(
        Pixels.of(api.subdivide(input, Mask.parse("four-point"), ShearCone.HORIZONTAL, -1)),
        saved("sheared"));
    assertArrayEquals(
        Pixels.of(api.decompose(input, 2).reconstruct(band -> band.scale() > 1)), saved("smooth"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "run('Shearlet Edges...', 'Scale=2') | Unknown option 'Scale'. The options are find, output,",
        "setBatchMode(true); run('Shearlet Ridges...', 'polarity=black') | bright, dark",
        "run('Shearlet Reconstruct...') | not a stack of shearlet coefficients",
        "close(); run('Shearlet Denoise...') | Open an image first",
        "run('Shearlet Batch...', 'command=edges') | No value for source",
        "run('Shearlet Macro Extensions'); Ext.shearletFigure('angle', a) | no figure 'angle'"
      })
  void aMistakeStopsTheMacroWithAMessageAndNoDialog(String line, String message) throws Exception {
    assertSays(ProcessResult.macro(folder, SAMPLE + line + ";").stopped(), message);
  }

  @Test
  void aSecondRunReplacesItsOwnRoisAndKeepsTheUsersAndThoseOfOtherImages() throws Exception {
    String log =
        ProcessResult.macro(
                folder,
                SAMPLE
                    + """
        id = getImageID();
        makeOval(1, 1, 9, 9); Roi.setName('mine'); roiManager('add'); run('Select None');
        for (i = 0; i < 3; i++) {
          if (i < 2) selectImage(id); else run('Shearlet Test Image...', 'width=150 height=110');
          run('Shearlet Objects...', 'rois=manager table');
          print('sets ' + (roiManager('count') - 1) / Table.size('Shearlet Objects'));
        }
        print('first ' + RoiManager.getName(0));
        """)
            .completed();
    assertSays(log, "sets 1\nsets 1\nsets 2\nfirst mine");
  }

  @ParameterizedTest
  @CsvSource({
    "Objects, rois, Shearlet Objects",
    "Edges, curves, Shearlet Curves",
    "Ridges, curves, Shearlet Curves"
  })
  void aMacroInBatchModeGetsTheRoisWithTheManagerClosed(String command, String key, String table)
      throws Exception {
    String log =
        ProcessResult.macro(
                folder,
                """
                setBatchMode(true);
                run('Shearlet Test Image...', 'scene=%s width=150 height=110');
              run('Shearlet %s...', '%s=manager table');
              print('share', roiManager('count') / Table.size('%s'), isOpen('ROI Manager'));
              """
                    .formatted(
                        command.equals("Ridges") ? "filaments" : "cells", command, key, table))
            .completed();
    assertSays(log, "share 1 0");
  }

  @Test
  void theColourMapShowsEveryRoiOfTheTable() throws Exception {
    String log =
        ProcessResult.macro(
                folder,
                """
              setBatchMode(true);
              run('Shearlet Test Image...', 'scene=fibres width=200 height=100');
              makeRectangle(10, 10, 50, 50); roiManager('add');
              makeRectangle(80, 10, 50, 50); roiManager('add');
              run('Shearlet Orientation...', 'regions=[ROI Manager] map=colour plot=false');
              for (i = 0; i < 2; i++) { roiManager('select', i); if (getValue('Mean') > 10) print('lit', i); }
              print('rows', Table.size('Shearlet Orientation'));
              """)
            .completed();
    assertSays(log, "lit 0", "lit 1", "rows 2");
  }

  @Test
  void macrosReachNumbersTablesAndCurves() throws Exception {
    String log =
        ProcessResult.macro(
                folder,
                """
        run('Shearlet Macro Extensions');
        newImage('grating', '32-bit black', 128, 128, 1);
        run('Macro...', 'code=v=100*sin((x+y)/3)');
        random('seed', 1);
        run('Add Specified Noise...', 'standard=5');
        Ext.shearletNoise(noise);
        Ext.shearletDirection(angle, alignment, spread);
        print('figures', round(noise),  round(angle), d2s(alignment, 1));
        run('Shearlet Orientation...', 'plot=false');
        print('tables', round(Table.get('Angle', 0, 'Shearlet Orientation')), Table.size('Shearlet Histogram'));
        selectImage('grating');
        run('Shearlet Decompose...');
        bands = split(Ext.shearletBands(), '\\n');
        Ext.shearletBand(17, scale, angle);
        print('bands', bands.length, bands[48], scale, round(angle));
        for (hidden = 0; hidden < 2; hidden++) {
          setBatchMode(hidden);
          newImage('discs', '8-bit black', 90, 70, 2);
          setSlice(2);
          setColor(200);
          fillOval(20, 10, 40, 40);
          run('Shearlet Edges...', 'output=mask curves=manager table');
          Ext.shearletFigure('curves', count);
          roiManager('select', 0);
          print('curves', hidden, roiManager('count'), getSliceNumber(), d2s(getValue('X'), 1), Table.get('Z', 0, 'Shearlet Curves'), count);
          roiManager('reset');
        }
        """)
            .completed();
    assertSays(
        log,
        "figures 5 45 1.0",
        "tables 45 180",
        "bands 49 low-pass 2 -83",
        "curves 0 1 2 40.0 2 1",
        "curves 1 1 2 40.0 2 1");
    assertEquals(6, log.lines().count(), log);
  }

  @Test
  void theExamplesInTheMenuDoWhatTheySay() throws Exception {
    Cli.ok("sample", folder.resolve("my images/a.tif"), "--width=40", "--height=40");
    Files.copy(Path.of("macros/Folder_Batch.ijm"), folder.resolve("Folder_Batch.ijm"));
    String log =
        ProcessResult.macro(
                folder,
                """
        run('Shearlet Example: Count Cells');
        close('*');
        run('Shearlet Example: Alignment Over Time');
        close('*');
        run('Shearlet Example: Remove Stripes');
        save(dir + 'cleaned.tif');
        run('Shearlet Test Image...', 'scene=stripes');
        save(dir + 'striped.tif');
        run('Shearlet Test Image...', 'scene=cells');
        save(dir + 'cells.tif');
        run('Shearlet Example: Paper Figures');
        save(dir + 'figures.tif');
        runMacro(dir + 'Folder_Batch.ijm', dir + 'my images');
        """)
            .completed();
    assertLinesMatch(
        List.of(
            "Objects: [23]\\d",
            "Frame 1: angle (29|30|31).*alignment 0.9.*",
            ">> 4 >>",
            "Frame 6: angle [78].*alignment 0.[78].*",
            ">> the rest >>"),
        log.substring(log.indexOf("Objects")).lines().toList());
    assertBelow(0.15 * stripes("striped"), stripes("cleaned"));
    // Each scaling function is 1 at its centre.
    assertEquals(1, saved("figures")[(2 * 256 + 128) * 1024 + 3 * 256 + 128], 0.01);
    assertEquals(
        List.of("a.tif", "shearlet-summary.csv"),
        Cli.listing(folder.resolve("my images/denoised")));
  }

  @Test
  void aResultTooLargeForMemoryIsVirtualOrRefusedAtOnce() throws Exception {
    String log =
        ProcessResult.macro(
                ProcessResult.HOME,
                folder,
                "-Xmx160m",
                """
        run('Shearlet Test Image...', 'width=512 height=512 frames=4');
        run('Shearlet Decompose...', 'scales=3');
        print('virtual', is('Virtual Stack'), nSlices);
        run('Shearlet Reconstruct...');
        imageCalculator('Difference create 32-bit stack', 'sample', getTitle());
        Stack.getStatistics(count, mean, least, most);
        print('error', d2s(most, 2));
        selectImage('sample');
        run('Directional Subdivide...', 'path=0,0,0');
        """)
            .stopped();
    assertSays(log, "virtual 1 164", "error 0.00", "of free memory");
  }

  @Test
  void aMissingImglib2IsNamed() throws Exception {
    Files.copy(
        ProcessResult.HOME.resolve("plugins/Shearlet_MRA.jar"),
        Files.createDirectory(folder.resolve("plugins")).resolve("Shearlet_MRA.jar"));
    assertSays(
        ProcessResult.macro(folder, folder, "-Xmx1g", SAMPLE).stopped(), "imglib2", "missing");
  }

  @Test
  void aBatchThatNamesNoCommandFindsEdges() throws Exception {
    Cli.ok("sample", folder.resolve("in/a.tif"), "--width=40", "--height=40");
    ProcessResult.macro(
            folder, "run('Shearlet Batch...', 'source=[' + dir + 'in] target=[' + dir + 'out]');")
        .completed();
    assertSays(
        IJ.openImage(folder.resolve("out/a.tif").toString()).getInfoProperty(),
        "shearlet.command = edges");
  }

  @Test
  void fillHolesFillsAMaskWhateverBlackBackgroundSays() throws Exception {
    String log =
        ProcessResult.macro(
                folder,
                """
      for (black = 0; black < 2; black++) {
        setOption('BlackBackground', black);
        newImage('disc', '8-bit black', 60, 60, 1);
        setColor(200);
        fillOval(15, 15, 30, 30);
        run('Shearlet Edges...', 'output=mask');
        run('Fill Holes');
        print('filled', black, getPixel(30, 30), getPixel(2, 2));
      }
      """)
            .completed();
    assertSays(log, "filled 0 255 0", "filled 1 255 0");
  }
}
