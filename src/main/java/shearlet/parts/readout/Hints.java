package shearlet.parts.readout;

/** What the readout is told of the objects that are wanted. These are its last inputs. */
public final class Hints {
  public static final int COUNT = 4;

  /** The readouts were fitted to sizes that are off by up to this factor. */
  public static final double TOLD_ERROR = 1.4;

  /** The half width, in a level's own pixels, that sizes count from. */
  private static final double USUAL_SIZE = 4;

  private static final float MOST_OCTAVES = 4;

  /** NaN if no size is told. */
  private final float octaves;

  private final boolean dark;
  private final boolean stained;

  /**
   * Makes hints.
   *
   * @param radius of a typical object in the image's pixels, or NaN
   * @param dark whether the objects absorb light, so that the readout sees the image's negative
   * @param stained whether they are nuclei in stained tissue; for edges, whether they may be
   */
  public Hints(double radius, boolean dark, boolean stained) {
    octaves = octaves(radius, 0);
    this.dark = dark;
    this.stained = stained;
  }

  /** The inputs on one level. */
  public float[] on(int level) {
    boolean sized = !Float.isNaN(octaves);
    float size = sized ? Math.max(-MOST_OCTAVES, Math.min(MOST_OCTAVES, octaves - level)) : 0;
    return new float[] {sized ? 1 : 0, size / 2, dark ? 1 : 0, stained ? 1 : 0};
  }

  /** How many times a length in the image's pixels doubles the usual size on a level. */
  public static float octaves(double length, int level) {
    return (float) (StrictMath.log(length / USUAL_SIZE) / StrictMath.log(2) - level);
  }

  /** The inverse of {@link #octaves}. */
  public static double length(double octaves, int level) {
    return USUAL_SIZE * StrictMath.pow(2, octaves + level);
  }
}
