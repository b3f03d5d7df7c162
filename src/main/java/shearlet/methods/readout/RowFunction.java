package shearlet.methods.readout;

/** A function of each pixel's inputs, which come and go as one row for each. */
interface RowFunction {
  /** The first {@code size} places of each row count. The result holds until the next call. */
  float[][] apply(float[][] inputs, int size);
}
