package shearlet.batch;

/** What to do about a result that is already there. */
enum OverwritePolicy {
  REFUSE,
  SKIP,
  OVERWRITE
}
