package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Axes;
import shearlet.io.rois.EnlargedRois;
import shearlet.io.rois.ImageRois;
import shearlet.testing.CommandResult;

class EnlargedRoisTest {
  private static ImagePlus enlarged(String line, ImagePlus source) {
    CommandResult result = CommandResult.of("upsample " + line, Images.toStack(source));
    Axes axes = result.layout().axes();
    ImagePlus image =
        IJ.createImage(
            "result", "8-bit", axes.width, axes.height, axes.channels, axes.slices, axes.frames);
    new EnlargedRois(result.outcome().input(), result.outcome().enlargement.get())
        .carry(ImageRois.of(source))
        .layOn(image);
    return image;
  }

  private static double[] box(Roi roi) {
    Rectangle2D box = roi.getFloatBounds();
    return new double[] {box.getX(), box.getY(), box.getWidth(), box.getHeight()};
  }

  @ParameterizedTest
  @CsvSource({"corner, -1, 0", "centre, 0, 1"})
  void roisStayOnTheirPixels(String align, double areaShift, double pointShift) {
    ImagePlus source = IJ.createImage("a", 40, 30, 1, 8);
    Roi oval = new OvalRoi(12, 8, 6, 4);
    oval.setName("nucleus");
    Overlay overlay = new Overlay(oval);
    overlay.add(new PolygonRoi(new int[] {12, 18, 12}, new int[] {8, 8, 12}, 3, Roi.POLYGON));
    overlay.add(new Roi(12, 8, 6, 4));
    overlay.add(new PointRoi(14, 9));
    overlay.add(new Line(14, 9, 20, 7));
    overlay.get(4).setStrokeWidth(2);
    source.setOverlay(overlay);
    source.setRoi(new OvalRoi(10, 5, 20, 20));

    ImagePlus result = enlarged("factor=3 align=" + align, source);
    Overlay carried = result.getOverlay();
    for (int i = 0; i < 3; i++) {
      assertArrayEquals(
          new double[] {6 + areaShift, 9 + areaShift, 18, 12}, box(carried.get(i)), 0.01);
    }
    assertEquals("nucleus", carried.get(0).getName());
    assertEquals(12 + pointShift, carried.get(3).getFloatPolygon().xpoints[0], 1e-4);
    assertEquals(12 + pointShift, carried.get(3).getFloatPolygon().ypoints[0], 1e-4);
    assertEquals(30 + pointShift, ((Line) carried.get(4)).x2d, 1e-4);
    assertEquals(6 + pointShift, ((Line) carried.get(4)).y2d, 1e-4);
    assertEquals(6, carried.get(4).getStrokeWidth());
    assertArrayEquals(new double[] {areaShift, areaShift, 60, 60}, box(result.getRoi()), 0.01);
    assertArrayEquals(new double[] {12, 8, 6, 4}, box(source.getOverlay().get(0)));
  }

  @Test
  void theVerticesOfLinesAndPointsStayOnTheirPixels() {
    int[] x = {5, 20, 30};
    int[] y = {20, 25, 20};
    FloatPolygon points = new FloatPolygon(new float[] {5, 20, 30}, new float[] {20, 25, 20});
    for (Roi roi :
        List.of(
            new PolygonRoi(x.clone(), y.clone(), 3, Roi.POLYLINE),
            new PolygonRoi(x.clone(), y.clone(), 3, Roi.FREELINE),
            new PolygonRoi(x.clone(), y.clone(), 3, Roi.ANGLE),
            new PolygonRoi(points.duplicate(), Roi.POLYLINE),
            new PointRoi(x.clone(), y.clone(), 3),
            new PointRoi(points.duplicate()))) {
      ImagePlus source = IJ.createImage("a", 40, 30, 1, 8);
      source.setOverlay(new Overlay(roi));
      FloatPolygon carried = enlarged("factor=3", source).getOverlay().get(0).getFloatPolygon();
      for (int i = 0; i < 3; i++) {
        assertEquals(3 * x[i], carried.xpoints[i], 1e-3, roi.toString());
        assertEquals(3 * y[i], carried.ypoints[i], 1e-3, roi.toString());
      }
    }
  }

  @Test
  void roisFollowTheirSlicesAndThoseOfOtherPlanesAreLeftOut() {
    ImagePlus source = IJ.createImage("a", "8-bit", 9, 9, 2, 6, 1);
    Overlay overlay = new Overlay();
    for (int z : new int[] {1, 4, 0}) {
      Roi roi = new Roi(1, 1, 3, 3);
      roi.setPosition(2, z, 1);
      overlay.add(roi);
    }
    source.setOverlay(overlay);
    Roi[] carried = enlarged("across=z factor=3 slices=2:5", source).getOverlay().toArray();
    assertArrayEquals(
        new int[] {7, 0}, Arrays.stream(carried).mapToInt(Roi::getZPosition).toArray());
    assertEquals(2, carried[0].getCPosition());
  }

  @Test
  void thePointsOfASelectionKeepTheirPlanesCountersAndProperties() {
    ImagePlus source = IJ.createImage("a", "8-bit", 9, 9, 2, 6, 1);
    PointRoi points = new PointRoi(new float[] {1, 3, 5, 7}, new float[] {2, 4, 6, 8});
    int[] planes = {
      source.getStackIndex(1, 2, 1), source.getStackIndex(2, 1, 1), source.getStackIndex(2, 4, 1), 0
    };
    points.setCounters(IntStream.range(0, 4).map(i -> (3 - i) | (planes[i] << 8)).toArray());
    points.setProperty("marker", "Ki-67");
    points.setName("counted");
    points.setPointType(PointRoi.CIRCLE);
    source.setRoi(points);

    ImagePlus result = enlarged("across=z factor=3 slices=2:5", source);
    PointRoi carried = (PointRoi) result.getRoi();
    assertArrayEquals(
        new float[] {1, 5, 7}, Arrays.copyOf(carried.getFloatPolygon().xpoints, carried.size()));
    assertArrayEquals(
        new int[] {result.getStackIndex(1, 1, 1), result.getStackIndex(2, 7, 1), 0},
        IntStream.range(0, 3).map(carried::getPointPosition).toArray());
    assertArrayEquals(
        new int[] {3, 1, 0}, IntStream.range(0, 3).map(carried::getCounter).toArray());
    assertArrayEquals(
        new int[] {1, 1, 0, 1}, IntStream.range(0, 4).map(carried::getCount).toArray());
    assertEquals("Ki-67", carried.getProperty("marker"));
    assertEquals("counted", carried.getName());
    assertEquals(PointRoi.CIRCLE, carried.getPointType());

    PointRoi wider = (PointRoi) enlarged("factor=2", source).getRoi();
    assertArrayEquals(points.getCounters(), wider.getCounters());
    assertEquals(14, wider.getFloatPolygon().xpoints[3], 1e-4);
  }

  @Test
  void countersOfOnePlaneAndTheGroupsAndPropertiesOfAnOverlayStay() {
    ImagePlus source = IJ.createImage("a", 20, 20, 1, 8);
    PointRoi points = new PointRoi(new float[] {1, 3}, new float[] {2, 4});
    points.setCounters(new int[] {2, 0});
    Overlay overlay = new Overlay(points);
    overlay.add(new OvalRoi(3, 3, 8, 8));
    overlay.get(1).setProperty("class", "mitotic");
    overlay.get(1).setGroup(4);
    source.setOverlay(overlay);
    Overlay carried = enlarged("factor=3", source).getOverlay();
    assertArrayEquals(new int[] {2, 0}, ((PointRoi) carried.get(0)).getCounters());
    assertEquals("mitotic", carried.get(1).getProperty("class"));
    assertEquals(4, carried.get(1).getGroup());
  }
}
