package shearlet.fit;

import java.util.List;
import java.util.Locale;
import shearlet.fit.scenes.Drawing;
import shearlet.methods.readout.Readout;

/** The two readouts: what each answers, its size, and which scenes it is fitted to. */
enum Task {
  EDGES(1, 8, new int[] {24, 16}, new int[] {32, 16}, 0),
  OBJECTS(4, 12, new int[] {32, 16}, new int[] {48, 32}, 0.55);

  /** The first so many of {@link Readout.Answer}. */
  final List<Readout.Answer> answers;

  /** The outputs of a coarse level, with the answers. */
  final int handedDown;

  final int[] fineUnits;
  final int[] coarseUnits;

  /** The share of pixels that are told the objects' size. */
  final double told;

  Task(int answers, int handedDown, int[] fineUnits, int[] coarseUnits, double told) {
    this.answers = List.of(Readout.Answer.values()).subList(0, answers);
    this.handedDown = handedDown;
    this.fineUnits = fineUnits;
    this.coarseUnits = coarseUnits;
    this.told = told;
  }

  boolean takes(Drawing.Use use) {
    return use == Drawing.Use.ALL || (this == EDGES) == (use == Drawing.Use.EDGES);
  }

  /** What a level's answers count in the loss. Objects are also taken from coarse levels. */
  float weight(int level) {
    return level == 0 ? 1 : (this == EDGES ? 0.25f : 0.7f) / level;
  }

  /** How often a scene that is no stained section is said to be one, or to have colours. */
  double stainedInVain(Drawing.Use use) {
    return this == OBJECTS ? 0.02 : use == Drawing.Use.EDGES ? 0.3 : 0.08;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".txt";
  }
}
