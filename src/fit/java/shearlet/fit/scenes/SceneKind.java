package shearlet.fit.scenes;

import java.util.List;
import java.util.function.Function;

/** The families of scene. Most are sometimes framed or smoothed after they were recorded. */
public enum SceneKind {
  EMPTY(Blanks::draw, 1100, 1000, 800),
  REGIONS(Regions::draw, 900, 0, 0),
  WALLS(Specimen::walls, 200, 0, 0),
  CELLS(Specimen::cells, 4200, 4200, 0),
  NARROW_CELLS(Specimen::narrow, 200, 400, 900),
  COLONY(Specimen::colony, 100, 450, 300),
  CROWD(Specimen::crowd, 800, 900, 0),
  SECTION(Specimen::section, 1200, 1300, 0),
  SMEAR(Smear::draw, 300, 500, 0),
  WORMS(Worms::draw, 150, 300, 300),
  SPOTS(Specimen::spots, 700, 1000, 1000),
  PUNCTA(Puncta::draw, 0, 0, 2400),
  NO_PUNCTA(Blanks::amongPuncta, 0, 0, 500),
  MOTTLE(Puncta::mottled, 0, 0, 600),
  RIMMED(Specimen::rimmed, 0, 450, 0),
  UNDEREXPOSED(Specimen::underexposed, 600, 0, 0),
  PARTICLES(Specimen::particles, 400, 0, 0),
  REPORTER(Specimen::reporter, 300, 0, 0),
  SMOOTHED(Specimen::smoothed, 200, 0, 0),
  UNEVEN(Specimen::uneven, 0, 500, 0),
  RAFTS(Phantoms::rafts, 0, 400, 0),
  CHAINS(Phantoms::chains, 0, 400, 0),
  ARRAYS(Phantoms::arrays, 0, 400, 0);

  private final Function<Dice, Drawing> recording;

  /** How many scenes the readouts of edges, objects and spots are trained on. */
  public final List<Integer> counts;

  SceneKind(Function<Dice, Drawing> recording, int edges, int objects, int spots) {
    this.recording = recording;
    counts = List.of(edges, objects, spots);
  }

  public Drawing draw(Dice dice) {
    Drawing scene = recording.apply(dice);
    return scene.use() == Drawing.Use.SPOTS ? scene : Handling.of(dice, scene);
  }
}
