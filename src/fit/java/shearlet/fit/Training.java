package shearlet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.fit.scenes.Dice;
import shearlet.fit.scenes.Drawing;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Perceptron;
import shearlet.parts.readout.Readout;

/** Fits one readout by the cross-entropy of its answers on all levels, on one thread. */
final class Training {
  private static final int BATCH = 256;
  private static final float RATE = 0.008f;

  /**
   * Weight decay, and noise on the features that grows by level, keep scenes from being memorised.
   */
  private static final float DECAY = 0.07f;

  private static final float JITTER = 0.03f;

  private static final double WARM_UP = 0.02;

  /** As shares of all steps. */
  private static final double PRUNED_FROM = 0.15;

  private static final double PRUNED_BY = 0.6;

  private static final int STEPS_A_PRUNING = 100;

  /** Objects above this radius are sometimes told to be many times smaller, and are then ground. */
  private static final double LARGE = 20;

  private static final double TOLD_SPOTS = 0.13;
  private static final double SPOTS_A_RADIUS = 8;

  private final Task task;
  private final List<Examples> scenes;

  /** Until pruning ends it sees only these, so that phantoms do not decide which weights stay. */
  private final List<Examples> specimens;

  private final Dice dice;
  private final List<Layer> fine;
  private final List<Layer> coarse;
  private final Pass[] levels = new Pass[Readout.LEVELS];
  private final Examples[] sources = new Examples[BATCH];
  private final int[] pixels = new int[BATCH];
  private final boolean[] unwanted = new boolean[BATCH];

  Training(Task task, List<Examples> scenes, long seed) {
    this.task = task;
    this.scenes = scenes;
    specimens = scenes.stream().filter(scene -> scene.use != Drawing.Use.PHANTOM).toList();
    dice = new Dice(seed);
    fine = layers(task.fine);
    coarse = layers(task.coarse);
    Arrays.setAll(levels, level -> new Pass(level == 0 ? fine : coarse, BATCH));
  }

  private List<Layer> layers(Layout layout) {
    List<Layer> layers = new ArrayList<>();
    int inputs = task.handedDown + layout.features() + Hints.COUNT;
    for (int units : layout.units()) {
      layers.add(
          new Layer(
              inputs, units, layers.isEmpty() ? Matrices.COLUMNS : Matrices.padded(inputs), dice));
      inputs = units;
    }
    return layers;
  }

  /** The rate rises quickly, and then falls to 0. */
  Readout fit(int steps) {
    for (int step = 0; step < steps; step++) {
      double done = (step + 1.0) / steps;
      forward(done > PRUNED_BY ? scenes : specimens);
      backward();
      float rate = RATE * (float) Math.min(done / WARM_UP, 1 - done);
      fine.forEach(layer -> layer.step(rate, DECAY));
      coarse.forEach(layer -> layer.step(rate, DECAY));
      if (step % STEPS_A_PRUNING == 0) {
        prune(fine, task.fine, done);
        prune(coarse, task.coarse, done);
      }
    }
    return new Readout(perceptron(fine), perceptron(coarse), task.usualThresholds());
  }

  /** Quickly at first, when many weights are spare. */
  private static void prune(List<Layer> layers, Layout layout, double done) {
    double left = Math.max(0, Math.min(1, (PRUNED_BY - done) / (PRUNED_BY - PRUNED_FROM)));
    for (int k = 0; k < layers.size(); k++) {
      int all = layers.get(k).inputs - (k == 0 ? Hints.COUNT : 0);
      int kept = Math.min(all, layout.inputs()[k]);
      layers.get(k).prune(kept + (int) Math.ceil(left * left * (all - kept)), all);
    }
  }

  private void forward(List<Examples> among) {
    for (int i = 0; i < BATCH; i++) {
      draw(i, among.get(dice.index(among.size())));
    }
    for (int level = levels.length - 1; level >= 0; level--) {
      Pass pass = levels[level];
      for (int i = 0; level + 1 < levels.length && i < BATCH; i++) {
        System.arraycopy(
            levels[level + 1].outputs(),
            i * Matrices.COLUMNS,
            pass.inputs(),
            i * pass.stride,
            task.handedDown);
      }
      pass.forward();
    }
  }

  private void draw(int i, Examples scene) {
    sources[i] = scene;
    pixels[i] = dice.index(Examples.PIXELS);
    boolean dark = dice.chance(scene.dark);
    int sign = task == Task.EDGES && dark ? -1 : 1;
    boolean told = dice.chance(task.told) || scene.use == Drawing.Use.TOLD_OBJECTS;
    double radius = told && scene.radii.length > 0 ? toldRadius(scene) : Double.NaN;
    unwanted[i] = task == Task.OBJECTS && scene.leastRadius > LARGE && dice.chance(TOLD_SPOTS);
    if (unwanted[i]) {
      radius = dice.uniform(1.5, scene.leastRadius / SPOTS_A_RADIUS);
    }
    // Tissue is also met without being announced, and much else has colours.
    boolean stained = dice.chance(scene.stained ? 0.9 : task.stainedInVain(scene.use));
    Hints hints = new Hints(radius, task != Task.EDGES && dark && !stained, stained);
    for (int level = 0; level < levels.length; level++) {
      int count = (level == 0 ? task.fine : task.coarse).features();
      int at = i * levels[level].stride + task.handedDown;
      scene.features(pixels[i], level, sign, levels[level].inputs(), at, count);
      for (int k = 0; level > 0 && k < count; k++) {
        levels[level].inputs()[at + k] += JITTER * level * dice.normal();
      }
      System.arraycopy(hints.on(level), 0, levels[level].inputs(), at + count, Hints.COUNT);
    }
  }

  private double toldRadius(Examples scene) {
    double radius =
        task == Task.SPOTS ? scene.leastRadius : scene.radii[dice.index(scene.radii.length)];
    return radius * dice.uniform(1 / Hints.TOLD_ERROR, Hints.TOLD_ERROR);
  }

  private void backward() {
    for (int level = 0; level < levels.length; level++) {
      float[] errors = levels[level].outputErrors();
      Arrays.fill(errors, 0);
      for (int i = 0; i < BATCH; i++) {
        int at = i * Matrices.COLUMNS;
        if (level > 0) {
          System.arraycopy(levels[level - 1].inputErrors(), at, errors, at, task.handedDown);
        }
        float weight = task.weight(level, sources[i]) * sources[i].weight(pixels[i]);
        for (int k = 0; k < task.answers.size(); k++) {
          errors[at + k] += weight * error(i, level, k);
        }
      }
      levels[level].backward();
    }
  }

  /** The cross-entropy's derivative by a logit. */
  private float error(int i, int level, int answer) {
    Readout.Answer asked = task.answers.get(answer);
    float truth = sources[i].truth(pixels[i], level, asked);
    if (unwanted[i]) {
      truth = asked == Readout.Answer.SIZE ? Float.NaN : 0;
    }
    return Float.isNaN(truth)
        ? 0
        : Perceptron.probability(levels[level].outputs()[i * Matrices.COLUMNS + answer]) - truth;
  }

  private static Perceptron perceptron(List<Layer> layers) {
    return new Perceptron(layers.stream().map(Layer::units).toArray(float[][][]::new));
  }
}
