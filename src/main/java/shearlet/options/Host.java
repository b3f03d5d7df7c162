package shearlet.options;

/** Where a command's results go, which decides the options that it has. */
public enum Host {
  /** ImageJ's windows and tables. */
  WINDOWS,
  /** The command line, batch and scripts. */
  FILES
}
