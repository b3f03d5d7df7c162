package shearlet.parts.curves;

import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;
import shearlet.transforms.atoms.Atoms;

/** The noise of one colour of an image, in its normalised values. */
public final class LocalNoise {
  /** What 1 is in the image's values. */
  public final float unit;

  private final VarianceTable variances;
  private final Correlation correlation;

  LocalNoise(PreparedImage prepared, int colour, NoiseModel model) {
    unit = prepared.unit;
    variances = prepared.variances(colour, model, 1);
    correlation = model.correlation;
  }

  /** The deviation that a pixel's noise of deviation 1 gives the coefficients of these atoms. */
  public float gain(Atoms atoms) {
    return (float) (atoms.noiseGain() * Math.sqrt(correlation.gain(atoms.frequency())));
  }

  /** The deviation of a pixel. The images of dark lines are negated, so the sign does not count. */
  public float at(float brightness) {
    return (float) Math.sqrt(variances.at(Math.abs(brightness)));
  }

  public float least() {
    return (float) Math.sqrt(variances.least);
  }
}
