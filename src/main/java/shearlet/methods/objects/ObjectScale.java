package shearlet.methods.objects;

import shearlet.kernel.Job;
import shearlet.methods.curves.LineScale;
import shearlet.methods.scene.Survey;

/** The size and contrast that the segmentation of a picture or a stack works to. */
final class ObjectScale {
  final Survey survey;

  /**
   * In pixels: a typical object's radius, or the standard deviation of the atoms that fit the
   * walls.
   */
  final double radius;

  /** In the image's values, as is the rest; 0 if there is only noise. */
  final double contrast;

  /** On a typical object. */
  final double brightness;

  ObjectScale(Survey survey, ObjectSettings settings, Job job) {
    this.survey = survey;
    if (settings.hasWalls()) {
      LineScale walls = LineScale.of(survey, settings.sign() < 0, job);
      radius = walls.width();
      contrast = walls.strength();

      brightness = 0;
    } else {
      SizeEstimate size = new SizeEstimate(survey, settings, job);
      radius = size.diameter() / 2;
      contrast = size.contrast;

      brightness = size.brightness;
    }
  }
}
