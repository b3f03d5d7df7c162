package shearlet.fit.scenes;

import java.util.function.Function;

/** The families of scene. Most are sometimes framed or smoothed after they were recorded. */
public enum SceneKind {
  EMPTY(Blanks::draw),
  REGIONS(Regions::draw),
  WALLS(Specimen::walls),
  CELLS(Specimen::cells),
  NARROW_CELLS(Specimen::narrow),
  COLONY(Specimen::colony),
  CROWD(Specimen::crowd),
  SECTION(Specimen::section),
  SMEAR(Smear::draw),
  WORMS(Worms::draw),
  SPOTS(Specimen::spots),
  PUNCTA(Puncta::draw),
  NO_PUNCTA(Blanks::amongPuncta),
  MOTTLE(Puncta::mottled),
  RIMMED(Specimen::rimmed),
  UNDEREXPOSED(Specimen::underexposed);

  private final Function<Dice, Drawing> recording;

  SceneKind(Function<Dice, Drawing> recording) {
    this.recording = recording;
  }

  public Drawing draw(Dice dice) {
    Drawing scene = recording.apply(dice);
    return scene.use() == Drawing.Use.SPOTS ? scene : Handling.of(dice, scene);
  }
}
