package shearlet.methods.upsample.labels;

/** One object between two slices. Where it starts or ends there, one section is empty. */
final class Track {
  final float label;
  final Section before;
  final Section after;

  Track(Section before, Section after) {
    this.before = before;
    this.after = after;
    label = (before.area > 0 ? before : after).runs.get(0).label;
  }
}
