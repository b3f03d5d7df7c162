package shearlet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import shearlet.fit.scenes.Dice;
import shearlet.fit.scenes.Drawing;
import shearlet.fit.scenes.SceneKind;
import shearlet.kernel.tiles.Job;
import shearlet.parts.readout.Features;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Readout;

/** The readouts: what each answers, its size, and which scenes it is fitted to. */
enum Task {
  EDGES(
      new Layout(Features.LOCAL, new int[] {16, 8, 1}, new int[] {12, 8, 8}),
      new Layout(Features.COARSE, new int[] {28, 16, 4}, new int[] {24, 12, 12}),
      0,
      0.74),
  OBJECTS(
      new Layout(Features.FINE, new int[] {32, 16, 4}, new int[] {20, 16, 12}),
      new Layout(Features.COARSE, new int[] {48, 32, 12}, new int[] {24, 20, 20}),
      0.55,
      0.71),
  SPOTS(Layout.whole(Features.FINE, 32, 16, 4), Layout.whole(Features.COARSE, 32, 16, 8), 1, 0.72);

  /** A scene with objects under this radius can be told a size that calls for {@link #SPOTS}. */
  private static final double SMALL = Hints.TOLD_ERROR * Readout.LARGEST_SPOT;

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

  /** What {@link Check} asks for: a little under the least that five seeds reach. */
  final double leastScore;

  Task(Layout fine, Layout coarse, double told, double leastScore) {
    this.leastScore = leastScore;
    this.fine = fine;
    this.coarse = coarse;
    answers = List.of(Readout.Answer.values()).subList(0, fine.outputs());
    handedDown = coarse.outputs();
    this.told = told;
  }

  /** Those in a list with commas, or all. */
  static List<Task> named(String names) {
    if (names.equals("all")) {
      return List.of(values());
    }
    return Arrays.stream(names.split(","))
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)))
        .toList();
  }

  /** Something made of each scene, with a share of the counts of the kinds, from a seed on. */
  <T> List<T> map(long first, double share, BiFunction<Drawing, Long, T> use, Job job) {
    List<T> all = new ArrayList<>();
    for (SceneKind kind : SceneKind.values()) {
      long start = first + ((long) kind.ordinal() << 20);
      all.addAll(
          job.map(
              (int) (share * kind.counts.get(ordinal())),
              i -> use.apply(draw(kind, start + i), start + i)));
    }
    return all;
  }

  Drawing draw(SceneKind kind, long seed) {
    Dice dice = new Dice(seed);
    Drawing scene;
    do {
      scene = kind.draw(dice);
    } while (!takes(scene));
    return scene;
  }

  int steps() {
    return this == OBJECTS ? 80_000 : 45_000;
  }

  /** In thousandths: where calibration starts, for outlines, being inside, and cores. */
  int[] usualThresholds() {
    return this == EDGES ? new int[] {200} : new int[] {340, 350, 700};
  }

  /** In logits, between the trials. The score of edges is a parabola only near its top. */
  double calibrationStep() {
    return this == EDGES ? 0.2 : 0.5;
  }

  /** Those that decide what is found. The outlines of objects only shape their landscape. */
  List<Readout.Answer> calibrated() {
    return this == EDGES ? answers : List.of(Readout.Answer.INSIDE, Readout.Answer.CORE);
  }

  private boolean takes(Drawing scene) {
    // A field stop as background would teach it to miss a cell that fills a crop.
    if (this == OBJECTS && scene.labels()[0] < 0) {
      return false;
    }
    return switch (scene.use()) {
      case EDGES -> this == EDGES;
      case SPOTS -> this == SPOTS;
      case PHANTOM -> this == OBJECTS;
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

  Readout shipped() {
    return this == EDGES
        ? Readout.ofEdges()
        : this == OBJECTS ? Readout.ofObjects() : Readout.ofSpots();
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".txt";
  }
}
