package shearlet.methods.denoise;

/** The share of a pixel's noise variance that a band's coefficients are compared with. */
interface BandNoise {
  float of(int band);
}
