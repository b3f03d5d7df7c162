package shearlet.methods.curves;

/** What a close look at a crest shows, in the scene's normalised values. */
public final class Reading {
  public float strength;

  /** The standard deviation across of the atom that fits, in pixels. */
  public float scale;

  /** The deviation that noise gives the strength here. */
  public float noise;

  /** How much the image varies in a way that a curve does not explain. */
  public float texture;

  /**
   * The evidence for a curve over what is asked here; negative if the crest cannot be part of one.
   */
  public float score;
}
