package shearlet.parts.morphology;

import java.util.Comparator;

/** The voxels that climb to one summit, or several such hills that were joined. */
public final class Hill {
  /** Sums are kept in whole multiples of this, so that their order cannot change them. */
  static final float QUANTUM = 0x1p-16f;

  /** The highest summit first; of two alike, the earlier in reading order. */
  static final Comparator<Hill> HIGHEST_FIRST =
      (one, other) ->
          one.summit != other.summit
              ? Float.compare(other.summit, one.summit)
              : Long.compare(one.place, other.place);

  public final float summit;
  private final long place;
  final long[] sums;
  private Moments moments = new Moments();
  boolean atTheFrame;

  /** Its number among all hills, once they are sorted. */
  int number;

  Hill(float summit, long place, int sums) {
    this.summit = summit;
    this.place = place;
    this.sums = new long[sums];
  }

  public long voxels() {
    return moments.pixels();
  }

  /** Of its voxels, as seen along z. */
  public Moments moments() {
    return moments;
  }

  /** Whether it reaches the border of a slice. */
  public boolean isAtTheFrame() {
    return atTheFrame;
  }

  /** Of one of the terrain's volumes, over its voxels. */
  public double sum(int volume) {
    return (double) QUANTUM * sums[volume];
  }

  void absorb(Hill other) {
    moments = moments.plus(other.moments);
    atTheFrame |= other.atTheFrame;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
    }
  }
}
