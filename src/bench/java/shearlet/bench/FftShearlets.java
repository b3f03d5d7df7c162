package shearlet.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_2D;

/** The least work that a shearlet transform by FFT must do, with its filters already in hand. */
final class FftShearlets {
  private static final int BANDS = 49;

  private final FloatFFT_2D fft;
  private final float[][] filters = new float[BANDS][];

  FftShearlets(int side) {
    fft = new FloatFFT_2D(side, side);
    // Real filters, one value for each complex frequency; the time does not depend on their values.
    for (int band = 0; band < BANDS; band++) {
      filters[band] = new float[side * side / 2];
      Arrays.fill(filters[band], 1f / BANDS);
    }
  }

  float[][] decompose(float[] image) {
    float[] spectrum = spectrum(image);
    float[][] bands = new float[BANDS][];
    for (int band = 0; band < BANDS; band++) {
      bands[band] = band(spectrum, band, new float[image.length]);
    }
    return bands;
  }

  float[] denoise(float[] image) {
    float[] spectrum = spectrum(image);
    float[] sum = new float[image.length];
    float[] work = new float[image.length];
    for (int band = 0; band < BANDS; band++) {
      fft.realForward(band(spectrum, band, work));
      float[] filter = filters[band];
      IntStream.range(0, 64)
          .parallel()
          .forEach(
              part -> {
                for (int i = part * (sum.length / 64); i < (part + 1) * (sum.length / 64); i++) {
                  sum[i] += work[i] * filter[i >> 1];
                }
              });
    }
    fft.realInverse(sum, true);
    return sum;
  }

  private float[] spectrum(float[] image) {
    float[] spectrum = image.clone();
    fft.realForward(spectrum);
    return spectrum;
  }

  /** The inverse is not scaled, since the filters could carry that factor. */
  private float[] band(float[] spectrum, int band, float[] out) {
    float[] filter = filters[band];
    IntStream.range(0, 64)
        .parallel()
        .forEach(
            part -> {
              for (int i = part * (out.length / 64); i < (part + 1) * (out.length / 64); i++) {
                out[i] = spectrum[i] * filter[i >> 1];
              }
            });
    fft.realInverse(out, false);
    return out;
  }
}
