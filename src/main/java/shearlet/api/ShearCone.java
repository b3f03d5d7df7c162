package shearlet.api;

import shearlet.transforms.subdivision.Cone;

/** The axis that the paper's subdivision refines four times, and along which its shears slide. */
public enum ShearCone {
  /** Rows slide, so vertical lines lean. */
  HORIZONTAL,
  /** Columns slide, so horizontal lines lean. */
  VERTICAL;

  Cone internal() {
    return Cone.valueOf(name());
  }
}
