package shearlet.kernel.geometry;

/** The axis along which planes are worked on together. */
public enum Across {
  NONE,
  Z,
  TIME
}
