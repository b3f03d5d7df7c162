package shearlet.parts.readout;

/** Lets the product run with a readout that is not shipped. */
public final class Candidates {
  private Candidates() {}

  /** In place of the file of that name, until the next call. */
  public static void install(String fileName, Readout readout) {
    Readout.SHIPPED.put(fileName, readout);
  }
}
