package shearlet.fit;

import java.util.List;
import java.util.Locale;
import shearlet.fit.scenes.Drawing;
import shearlet.parts.readout.Features;
import shearlet.parts.readout.Readout;

/** The readouts: what each answers, its size, and which scenes it is fitted to. */
enum Task {
  EDGES(
      new Layout(Features.LOCAL, new int[] {16, 8, 1}, new int[] {12, 8, 8}),
      new Layout(Features.COARSE, new int[] {28, 16, 4}, new int[] {24, 12, 12}),
      0),
  OBJECTS(Layout.whole(Features.FINE, 32, 16, 4), Layout.whole(Features.COARSE, 48, 32, 12), 0.55),
  SPOTS(Layout.whole(Features.FINE, 32, 16, 4), Layout.whole(Features.COARSE, 32, 16, 8), 1);

  /** A scene with objects under this radius can be told a size that calls for {@link #SPOTS}. */
  private static final double SMALL = Training.TOLD_ERROR * Readout.LARGEST_SPOT;

  /** One false outline spoils an empty field, and is hardly seen among true ones. */
  private static final float BLANK_WEIGHT = 2;

  /** Scenes without cells are few, and a pruned perceptron would give them up first. */
  private static final float GENERAL_WEIGHT = 1.5f;

  final Layout fine;
  final Layout coarse;

  /** The first so many of {@link Readout.Answer}. */
  final List<Readout.Answer> answers;

  /** The outputs of a coarse level, with the answers. */
  final int handedDown;

  /** The share of pixels that are told the objects' size. */
  final double told;

  Task(Layout fine, Layout coarse, double told) {
    this.fine = fine;
    this.coarse = coarse;
    answers = List.of(Readout.Answer.values()).subList(0, fine.outputs());
    handedDown = coarse.outputs();
    this.told = told;
  }

  boolean takes(Examples scene) {
    return switch (scene.use) {
      case EDGES -> this == EDGES;
      case SPOTS -> this == SPOTS;
      case TOLD_OBJECTS -> this != EDGES;
      case ALL -> this != SPOTS || scene.leastRadius() < SMALL;
    };
  }

  /** What a level's answers count in the loss. Objects are also taken from coarse levels. */
  float weight(int level, Examples scene) {
    if (this == OBJECTS) {
      return level == 0 ? 1 : 0.7f / level;
    }
    float ofLevel = level == 0 ? 1 : 0.25f / level;
    if (this == SPOTS) {
      return ofLevel;
    }
    float ofScene =
        scene.blank ? BLANK_WEIGHT : scene.use == Drawing.Use.EDGES ? GENERAL_WEIGHT : 1;
    return ofScene * ofLevel;
  }

  /** How often a scene that is no stained section is said to be one, or to have colours. */
  double stainedInVain(Drawing.Use use) {
    return this != EDGES ? 0.02 : use == Drawing.Use.EDGES ? 0.5 : 0.2;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".txt";
  }
}
