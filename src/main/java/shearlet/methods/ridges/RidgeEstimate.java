package shearlet.methods.ridges;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.Job;
import shearlet.methods.curves.CrestSample;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Detector;
import shearlet.methods.curves.Thresholds;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Survey;
import shearlet.transforms.atoms.Rung;

/**
 * Chooses the main width of ridges, the length of its atoms, and the level of texture at each
 * width.
 */
final class RidgeEstimate {
  /** A line is best seen by an atom whose standard deviation is its width over this. */
  private static final double WIDTHS_A_LINE = 3;

  /** As a share of the main lines' strength: a clean image still has this much texture. */
  private static final double LEAST_TEXTURE = 0.02;

  /**
   * In textures, or noise deviations: main lines below this need all the help that length gives.
   */
  private static final double FAINT = 10;

  /** Where more than this share of all crests pass, the lines themselves make the texture. */
  private static final double DENSE = 0.35;

  private final Crops crops;
  private final Survey survey;
  private final CurveSettings settings;
  private final Job job;
  private final List<Rung> rungs;
  private final LineScale scale;

  /** One width and length of atoms, tried on the crops. */
  private final class Trial {
    final int rung;
    final double elongation;

    /** The share of the round atoms' texture that these atoms still see. */
    final double quiet;

    /** How much line they find. */
    final double line;

    Trial(int rung, double elongation) {
      this.rung = rung;
      this.elongation = elongation;
      CrestSample round = scale.samples.get(rung);
      CrestSample own =
          new CrestSample(
              crops,
              RidgeResponse.probe(rungs.subList(0, rung + 1), elongation),
              survey.noise(),
              settings.inverted(),
              rungs.get(rung).width,
              job);
      quiet = 0.8 * (own.ordinary() < round.ordinary() ? own.ordinary() / round.ordinary() : 1);
      double texture = Math.max(LEAST_TEXTURE * round.strongLevel(), round.texture());
      line =
          own.lineAbove(
              RidgeMap.TEXTURES * quiet * texture,
              RidgeMap.DEVIATIONS,
              RidgeMap.ALONG_TOLL,
              1.5 * texture);
    }
  }

  private RidgeEstimate(Survey survey, CurveSettings settings, Job job) {
    this.survey = survey;
    this.settings = settings;
    this.job = job;
    crops = survey.crops(job);
    rungs =
        Double.isNaN(settings.size())
            ? Rung.LADDER
            : Collections.singletonList(Rung.of(Math.max(1, settings.size() / WIDTHS_A_LINE)));
    scale = new LineScale(crops, rungs, survey.noise(), settings.inverted(), job);
  }

  static Detector of(Survey survey, CurveSettings settings, Job job) {
    RidgeEstimate estimate = new RidgeEstimate(survey, settings, job);
    return estimate.detector(estimate.bestTrial());
  }

  /**
   * Short and long atoms of the main width, and of the next finer, for which length may make up.
   */
  private Trial bestTrial() {
    CrestSample main = scale.samples.get(scale.main);
    boolean faint = main.strongLevel() < FAINT * main.texture();
    // Long atoms cut corners, so they must earn their place.
    double worth = faint ? 1.03 : 1.15;
    boolean noisy = main.strongLevel() < FAINT * main.noise();
    double longer = noisy ? 2.2 : 1.75;
    Trial[] own = trials(scale.main, longer);
    Trial best = own[own[1].line > worth * own[0].line ? 1 : 0];
    if (scale.main == 0) {
      return best;
    }
    Trial[] finer = trials(scale.main - 1, longer);
    Trial rival = finer[finer[1].line > worth * finer[0].line ? 1 : 0];
    // Fine texture is also much line, but it is not straight: long atoms find less of it.
    boolean straight = finer[1].line > 0.98 * finer[0].line;
    // In noise wide atoms find the most line, but blur neighbours together and misplace them.
    double needed = noisy && scale.main > 1 ? 0.8 : faint && !noisy ? 0.9 : 1.04;
    return straight && rival.line > needed * best.line ? rival : best;
  }

  private Trial[] trials(int rung, double longer) {
    double shortest = Math.max(1.4, 3 / rungs.get(rung).width);
    Trial first =
        new Trial(rung, CurveSettings.orElse(settings.elongation(), Detector.rounded(shortest)));
    return new Trial[] {
      first,
      Double.isNaN(settings.elongation())
          ? new Trial(rung, Detector.rounded(longer * shortest))
          : first
    };
  }

  private Detector detector(Trial chosen) {
    CrestSample main = scale.samples.get(chosen.rung);
    double[] textures = scale.samples.stream().mapToDouble(CrestSample::texture).toArray();
    // However rough the image, its main lines pass.
    textures[chosen.rung] = Math.min(main.texture(), main.strongLevel() / 5);
    Arrays.setAll(textures, k -> Math.max(textures[k], LEAST_TEXTURE * main.strongLevel()));
    double quiet =
        chosen.quiet
            * Math.max(
                0.2,
                1 - 1.7 * Math.max(0, main.shareAbove(RidgeMap.TEXTURES * main.texture()) - DENSE));
    Thresholds thresholds = Thresholds.of(settings);
    return new Detector(
        settings,
        survey.noise(),
        new RidgeResponse(
            rungs,
            chosen.rung,
            chosen.elongation,
            textures,
            (float) quiet,
            main.strongLevel(),
            thresholds),
        Math.max(main.typical(), main.strongLevel()),
        CurveSettings.orElse(
            settings.size(), Detector.rounded(WIDTHS_A_LINE * rungs.get(chosen.rung).width)),
        chosen.elongation,
        RidgeMap.TEXTURES * quiet * textures[chosen.rung]);
  }
}
