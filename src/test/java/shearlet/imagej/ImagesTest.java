package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import groovy.lang.GroovyClassLoader;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.io.source.Source;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class ImagesTest {
  @ParameterizedTest
  @ValueSource(strings = {"upsample", "denoise"})
  void aVirtualStackIsReadOnePlaneAtATimeAndOnlyOnce(String command) {
    List<Integer> reads = Collections.synchronizedList(new ArrayList<>());
    VirtualStack slices =
        new VirtualStack(30, 20, 5) {
          @Override
          public ImageProcessor getProcessor(int number) {
            reads.add(number);
            ImageProcessor plane = new ShortProcessor(30, 20);
            plane.set(number);
            return plane;
          }
        };
    Hyperstack stack = Images.toStack(new ImagePlus("virtual", slices));
    assertEquals(Set.of(1), Set.copyOf(reads));
    reads.clear();
    assertEquals(4, CommandResult.of(command, stack).plane(3)[0]);
    assertEquals(List.of(1, 2, 3, 4, 5), reads.stream().sorted().toList());
  }

  @Test
  void anOvalSelectsItsOwnPixelsAndALineSelectsEverything() {
    ImagePlus image = IJ.createImage("a", "8-bit ramp", 40, 40, 1);
    image.setRoi(new OvalRoi(10, 10, 20, 20));
    assertTrue(Images.toStack(image).selection().contains(20, 20));
    assertFalse(Images.toStack(image).selection().contains(11, 11));
    image.setRoi(new Line(1, 1, 5, 5));
    assertTrue(Images.toStack(image).selection().contains(39, 0));
  }

  @Test
  void aLonePlanesInfoDoesNotBecomeItsLabel() {
    ImagePlus image = IJ.createImage("a", "8-bit ramp", 9, 9, 1);
    image.setProperty("Info", "objective = 63x");
    assertEquals("", Images.toStack(image).layout.label(0));
    Layout layout = Images.toStack(image).layout.withLabels(plane -> "DAPI");
    assertEquals(
        "DAPI", Images.toStack(Images.toImage("b", layout, List.of(new byte[81]))).layout.label(0));
  }

  @Test
  void vendorFilesGoToBioFormatsWhereThatIsInstalled(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.czi"), "1");
    assertSays(
        assertThrows(IOException.class, () -> BioFormats.openAny(file)).getMessage(),
        "needs Bio-Formats");
    try (GroovyClassLoader standIn = new GroovyClassLoader()) {
      standIn.parseClass(
          "package loci.plugins.in; class ImporterOptions { String id; boolean quiet, virtual, openAllSeries }");
      standIn.parseClass(
          """
          package loci.plugins
          class BF {
            static ij.ImagePlus[] openImagePlus(loci.plugins.in.ImporterOptions options) {
              (1..new File(options.id).text.toInteger()).collect { ij.IJ.createHyperStack('a', 9, 7, 2, 3, 1, 16) }
            }
          }""");
      try (Source source = BioFormats.openAny(file, standIn)) {
        assertEquals(
            List.of(2, 3), List.of(source.stack().axes().channels, source.stack().axes().slices));
      }
      Files.writeString(file, "3");
      try (Source source = BioFormats.openAny(file, standIn)) {
        assertSays(assertThrows(IOException.class, source::stack).getMessage(), "3 series");
        assertEquals(6, source.stack(2).axes().planes());
      }
    }
  }

  @Test
  void aMacrosNoiseIsThatOfThePlaneOnShow() {
    ImageStack planes = new ImageStack();
    for (int plane = 1; plane <= 2 * 2; plane++) {
      Img<FloatType> flat = Drawings.draw(128, 128, (x, y) -> 100);
      planes.addSlice(
          new FloatProcessor(128, 128, Pixels.of(Drawings.noisy(flat, 5 * plane, plane))));
    }
    ImagePlus image = new ImagePlus("noise", planes);
    image.setDimensions(2, 2, 1);
    WindowManager.setTempCurrentImage(image);
    try {
      for (int plane = 1; plane <= planes.getSize(); plane++) {
        image.setPosition(2 - plane % 2, (plane + 1) / 2, 1);
        assertEquals(5 * plane, Measurements.noise(Job.unwatched(1)), 0.4 * plane);
      }
    } finally {
      WindowManager.setTempCurrentImage(null);
    }
  }
}
