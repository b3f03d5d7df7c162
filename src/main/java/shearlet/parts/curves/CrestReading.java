package shearlet.parts.curves;

/** What is measured at one crest, in the image's normalised values. */
public final class CrestReading {
  public float strength;

  /** The standard deviation across of the atom that fits, in pixels. */
  public float scale;

  /** The deviation that noise gives the strength here. */
  public float noise;

  /** How much the image varies in a way that a curve does not explain. */
  public float texture;

  /**
   * The evidence for a curve over the threshold here; negative if the crest cannot be part of one.
   */
  public float score;
}
