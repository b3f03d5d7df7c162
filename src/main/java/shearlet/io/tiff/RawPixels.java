package shearlet.io.tiff;

import java.nio.ByteBuffer;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;

/** A page whose pixels lie plain and in one run. They are read in place, a few rows at a time. */
final class RawPixels implements PagePixels {
  private static final int SAMPLES_A_READ = 1 << 15;

  private final TiffPage page;
  private final long offset;
  private final SampleType type;

  RawPixels(TiffPage page) {
    this.page = page;
    offset = page.rawOffset();
    type = new SampleType(page);
  }

  @Override
  public Plane plane(int slice, int sample) {
    Box bounds = page.bounds();
    int stride = page.isPlanar() ? 1 : page.samples();
    long start =
        offset
            + slice * page.sliceBytes()
            + sample * (page.isPlanar() ? bounds.area() : 1) * type.bytes;
    long rowSamples = (long) bounds.width * stride;
    return Plane.of(
        bounds,
        (box, into) -> {
          // One long read, with the pixels beside the box, is quicker than one for each row.
          int rowsARead =
              4L * box.width < bounds.width ? 1 : (int) Math.max(1, SAMPLES_A_READ / rowSamples);
          for (int top = box.y; top < box.bottom() && box.width > 0; top += rowsARead) {
            int rows = Math.min(rowsARead, box.bottom() - top);
            ByteBuffer stored =
                page.file.readUnchecked(
                    start + (top * rowSamples + (long) box.x * stride) * type.bytes,
                    ((rows - 1) * rowSamples + (box.width - 1L) * stride + 1) * type.bytes);
            for (int i = 0; i < rows; i++) {
              type.read(
                  stored,
                  (int) (i * rowSamples),
                  stride,
                  into.row(top + i),
                  into.column(box.x),
                  box.width);
            }
          }
        });
  }
}
