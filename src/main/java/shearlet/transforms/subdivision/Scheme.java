package shearlet.transforms.subdivision;

import shearlet.transforms.algebra.Laurent;

/** The masks a_k for the shears k = -1, 0 and 1, which go with W_k (x, y) = (4x - 4ky, 2y). */
public final class Scheme {
  /** How far a general mask may reach from its centre: as far as the longest line mask's a_1. */
  public static final int MOST_REACH_X = 35;

  public static final int MOST_REACH_Y = 7;

  private final Laurent[] masks;

  private Scheme(Laurent[] masks) {
    this.masks = masks;
  }

  /** Lemma 4.15: a_0 is b applied twice along x, times b along y. */
  public static Scheme of(LineMask line) {
    return of(line.twice().times(line.symbol.mapped(0, 0, 1, 0)));
  }

  /** The scheme with a_k(x, y) = a_0(x - 2ky, y). */
  public static Scheme of(Laurent unsheared) {
    return new Scheme(
        new Laurent[] {
          unsheared.mapped(1, -2, 0, 1), withinReach(unsheared), unsheared.mapped(1, 2, 0, 1)
        });
  }

  /** This scheme with another mask for one shear. */
  public Scheme with(int shear, Laurent mask) {

    Laurent[] changed = masks.clone();
    changed[ShearPath.checked(shear) + 1] = withinReach(mask);
    return new Scheme(changed);
  }

  public Laurent mask(int shear) {
    return masks[shear + 1];
  }

  /** Definition 3.2 on an exact sequence: S_k c has the symbol a_k(z) c(z^W_k). */
  public Laurent subdivide(int shear, Laurent c) {
    return mask(shear).times(c.mapped(4, -4 * shear, 0, 2));
  }

  /** The mask itself; one that reaches too far is refused. */
  public static Laurent withinReach(Laurent mask) {
    if (mask.terms().stream()
        .anyMatch(term -> Math.abs(term.x) > MOST_REACH_X || Math.abs(term.y) > MOST_REACH_Y)) {
      throw new IllegalArgumentException(
          String.format(
              "A mask may reach %s columns and %s rows from its centre.",
              MOST_REACH_X, MOST_REACH_Y));
    }
    return mask;
  }
}
