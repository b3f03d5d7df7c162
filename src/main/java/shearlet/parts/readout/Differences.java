package shearlet.parts.readout;

import shearlet.kernel.pixels.Patch;

/** A smoothed image at the pixels of a batch, with its first and second differences. */
final class Differences {
  final float[] value = PixelBatch.row();
  final float[] alongX = PixelBatch.row();
  final float[] alongY = PixelBatch.row();

  /** xx + yy, xx - yy and 2 xy. */
  final float[] bend = PixelBatch.row();

  final float[] stretch = PixelBatch.row();
  final float[] twist = PixelBatch.row();

  private final Patch image;
  private final float slopeGain;
  private final float bendGain;

  /** They are scaled by the smoothing's width, so that a step gives the same at any width. */
  Differences(Patch image, float width, PixelBatch batch, RowProgram program) {
    this.image = image;
    slopeGain = width / 2;
    bendGain = 1.5f * width * width;
    PixelBatch.Run take = this::take;
    program.add(size -> batch.forEach(take));
  }

  private void take(int x, int y, int from, int to) {
    float[] above = image.row(y - 1);
    float[] row = image.row(y);
    float[] below = image.row(y + 1);
    for (int i = from, k = image.column(x); i < to; i++, k++) {
      float horizontal = row[k + 1] + row[k - 1];
      float vertical = below[k] + above[k];
      value[i] = row[k];
      alongX[i] = slopeGain * (row[k + 1] - row[k - 1]);
      alongY[i] = slopeGain * (below[k] - above[k]);
      bend[i] = bendGain * (horizontal + vertical - 4 * row[k]);
      stretch[i] = bendGain * (horizontal - vertical);
      twist[i] = bendGain / 2 * (below[k + 1] + above[k - 1] - (above[k + 1] + below[k - 1]));
    }
  }
}
