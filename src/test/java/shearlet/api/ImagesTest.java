package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.NativeType;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.LongType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class ImagesTest {
  private final Shearlets shearlets = Shearlets.create();

  private <T extends RealType<T> & NativeType<T>> void assertReads(
      T type, double low, double high) {
    Img<T> cells = new CellImgFactory<>(type, 3).create(7, 5, 2);
    Random random = new Random(1);
    cells.forEach(pixel -> pixel.setReal(random.nextBoolean() ? low : high));
    var view = Views.translate(Views.permute(cells, 0, 1), -4, 9, 3);
    assertArrayEquals(
        Pixels.of(Views.zeroMin(view)),
        Pixels.of(shearlets.denoise(view, 0)),
        type.getClass().getName());
  }

  @Test
  void anyRealTypeIsReadThroughCellsAndViews() {
    assertReads(new ByteType(), -128, 127);
    assertReads(new UnsignedByteType(), 0, 255);
    assertReads(new ShortType(), -32768, 32767);
    assertReads(new UnsignedShortType(), 0, 65535);
    assertReads(new IntType(), -2e9, 2e9);
    assertReads(new UnsignedIntType(), 0, 4e9);
    assertReads(new LongType(), -1e12, 1e12);
    assertReads(new DoubleType(), -0.25, 1e20);
    assertReads(new BitType(), 0, 1);
  }

  @Test
  void aPlaneOfMoreThan2To31PixelsIsAddressedRightly() {
    var huge =
        Views.interval(
            new FunctionRandomAccessible<>(
                2,
                (position, value) ->
                    value.set(position.getIntPosition(0) - 2 * position.getIntPosition(1)),
                IntType::new),
            new long[] {0, 0},
            new long[] {59_999, 59_999});
    Patch corner = new Patch(new Box(59_990, 59_990, 20, 20));
    Mirror.read(ImgPlanes.plane(huge, 0), corner.bounds(), corner);
    assertEquals(59_995 - 2 * 59_998, corner.get(60_003, 59_998));
  }

  @Test
  void cellsAreWrittenAcrossTheirBorders() {
    Img<FloatType> cells = new CellImgFactory<>(new FloatType(), 3, 4, 2).create(10, 11, 3);
    Img<FloatType> image = Drawings.noise(10, 11, 1);
    ImgPlanes.sink(cells, 1)
        .write(Box.ofSize(10, 11), ImgPlanes.plane(image, 0).read(Box.ofSize(10, 11)));
    assertArrayEquals(Pixels.of(image), Pixels.of(Views.hyperSlice(cells, 2, 1)));
    assertArrayEquals(new float[110], Pixels.of(Views.hyperSlice(cells, 2, 0)));
  }

  @Test
  void imagesAndArgumentsThatCannotWorkAreRefused() {
    assertRefused(() -> shearlets.denoise(ArrayImgs.floats(5)), "one dimension");
    assertRefused(() -> shearlets.orientation(ArrayImgs.floats(5, 5, 2)), "hyperSlice");
    assertRefused(() -> shearlets.upsample(ArrayImgs.floats(5, 5), 17), "up to 16");
    assertRefused(() -> shearlets.withThreads(0), "at least 1");
    assertRefused(
        () ->
            shearlets.edges(ArrayImgs.floats(5, 5), CurveOptions.automatic().withThresholds(2, 1)),
        "must not exceed");
    assertThrows(
        CancellationException.class,
        () -> shearlets.withCancel(() -> true).denoise(ArrayImgs.floats(5, 5)));
  }

  @ParameterizedTest
  @ValueSource(longs = {3_000_000_000L, -3_000_000_000L, 1L << 32, Integer.MAX_VALUE - 5})
  void aViewFarFromTheOriginGivesItsOwnPixels(long far) {
    Img<FloatType> image = Drawings.draw(21, 13, (x, y) -> x * x + 7 * y);
    Shearlets api = Shearlets.create();
    float[] expected = Pixels.of(api.upsample(image, 2));
    assertArrayEquals(expected, Pixels.of(api.upsample(Views.translate(image, far, far), 2)));
    // Here the view starts at 0, and only its source is read far away.
    long whole = far / 21 * 21;
    assertArrayEquals(
        expected,
        Pixels.of(
            api.upsample(
                Views.offsetInterval(
                    Views.extendPeriodic(image), new long[] {whole, 0}, new long[] {21, 13}),
                2)));
  }

  @Test
  void labelsThatFloatsCannotTellApartAreRefused() {
    Img<FloatType> image = Drawings.draw(40, 40, (x, y) -> Math.sin(x));
    int[] labels = IntStream.range(0, 1600).map(i -> (1 << 24) + i / 800).toArray();
    OrientationOptions options = OrientationOptions.automatic();
    assertSays(
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    Shearlets.create().orientation(image, ArrayImgs.ints(labels, 40, 40), options))
            .getMessage(),
        "16777216",
        "Renumber");
  }
}
