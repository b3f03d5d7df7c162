package shearlet.methods.ridges;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.CrestSample;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;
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

  /** In textures, or noise deviations: main lines below this are faint, or noisy. */
  private static final double FAINT = 10;

  /** The shortest atoms are this many times longer than wide, and at least so many pixels long. */
  private static final double LEAST_ELONGATION = 1.4;

  private static final float LEAST_LENGTH = 3;

  /** The long atoms over the short ones; in noise, averaging further gains more. */
  private static final double LONGER = 1.75;

  private static final double LONGER_IN_NOISE = 2.2;

  /** Long atoms cut corners, so they must find this much more line; less if lines are faint. */
  private static final double GAIN_OF_LONG = 1.15;

  private static final double GAIN_OF_LONG_IF_FAINT = 1.03;

  /** Long atoms keep this share of straight lines, and less of the crests of fine texture. */
  private static final double STRAIGHT = 0.98;

  /** The line that the next finer atoms must find to be chosen, as a share of the main ones'. */
  private static final double GAIN_OF_FINER = 1.04;

  /** Less among texture and in noise, where wide atoms find most but merge and misplace lines. */
  private static final double GAIN_OF_FINER_IF_FAINT = 0.9;

  private static final double GAIN_OF_FINER_IN_NOISE = 0.8;

  /** The texture of round atoms counts at most this much for long ones, which average it. */
  private static final double MOST_TEXTURE_SHARE = 0.8;

  /** In textures: the coefficient along a crest that does not count against it in a trial. */
  private static final double ALLOWED_UNEVENNESS = 1.5;

  /** The main lines are at least this many textures strong, so that they pass in any image. */
  private static final double LEAST_CONTRAST = 5;

  /**
   * Where more than this share of all crests pass, the lines themselves make the texture. It then
   * counts less, at this rate, down to the least share.
   */
  private static final double DENSE = 0.35;

  private static final double DENSE_RATE = 1.7;
  private static final double LEAST_DENSE_SHARE = 0.2;

  private final Crops crops;
  private final EstimationSample sample;
  private final CurveSettings settings;
  private final Job job;
  private final List<Rung> rungs;
  private final LineScale scale;

  /** One width and length of atoms, tried on the crops. */
  private final class Trial {
    final int rung;
    final double elongation;

    /** The share of the round atoms' texture that these atoms still see. */
    final double textureShare;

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
              sample.noise,
              settings.inverted(),
              rungs.get(rung).width,
              job);
      textureShare =
          MOST_TEXTURE_SHARE
              * (own.ordinary() < round.ordinary() ? own.ordinary() / round.ordinary() : 1);
      double texture = Math.max(LEAST_TEXTURE * round.strongLevel(), round.texture);
      line =
          own.lineAbove(
              RidgeScorer.TEXTURES * textureShare * texture,
              RidgeScorer.DEVIATIONS,
              RidgeScorer.ALONG_PENALTY,
              ALLOWED_UNEVENNESS * texture);
    }
  }

  private RidgeEstimate(EstimationSample sample, CurveSettings settings, Job job) {
    this.sample = sample;
    this.settings = settings;
    this.job = job;
    crops = sample.specimen(job);
    rungs =
        Double.isNaN(settings.size)
            ? Rung.LADDER
            : Collections.singletonList(Rung.of(Math.max(1, settings.size / WIDTHS_A_LINE)));
    scale = new LineScale(crops, rungs, sample.noise, settings.inverted(), job);
  }

  static Detector of(EstimationSample sample, CurveSettings settings, Job job) {
    RidgeEstimate estimate = new RidgeEstimate(sample, settings, job);
    return estimate.detector(estimate.bestTrial());
  }

  /** The best of short and long atoms, at the main width and the next finer one. */
  private Trial bestTrial() {
    CrestSample main = scale.samples.get(scale.main);
    boolean faint = main.strongLevel() < FAINT * main.texture;
    boolean noisy = main.strongLevel() < FAINT * main.noise();
    double longer = noisy ? LONGER_IN_NOISE : LONGER;
    double gainOfLong = faint ? GAIN_OF_LONG_IF_FAINT : GAIN_OF_LONG;
    Trial best = better(shortAndLong(scale.main, longer), gainOfLong);
    if (scale.main == 0) {
      return best;
    }
    Trial[] finer = shortAndLong(scale.main - 1, longer);
    Trial rival = better(finer, gainOfLong);
    boolean straight = finer[1].line > STRAIGHT * finer[0].line;
    return straight && rival.line > gainOfFiner(faint, noisy) * best.line ? rival : best;
  }

  private static Trial better(Trial[] shortAndLong, double gainOfLong) {
    return shortAndLong[shortAndLong[1].line > gainOfLong * shortAndLong[0].line ? 1 : 0];
  }

  /** The finest atoms of all see too much noise to be favoured in it. */
  private double gainOfFiner(boolean faint, boolean noisy) {
    if (noisy) {
      return scale.main > 1 ? GAIN_OF_FINER_IN_NOISE : GAIN_OF_FINER;
    }
    return faint ? GAIN_OF_FINER_IF_FAINT : GAIN_OF_FINER;
  }

  private Trial[] shortAndLong(int rung, double longer) {
    double shortest = Math.max(LEAST_ELONGATION, LEAST_LENGTH / rungs.get(rung).width);
    Trial first =
        new Trial(rung, CommonSettings.orElse(settings.elongation, Detector.rounded(shortest)));
    return new Trial[] {
      first,
      Double.isNaN(settings.elongation)
          ? new Trial(rung, Detector.rounded(longer * shortest))
          : first
    };
  }

  private Detector detector(Trial chosen) {
    CrestSample main = scale.samples.get(chosen.rung);
    double[] textures = Lists.doubles(scale.samples, each -> each.texture);

    textures[chosen.rung] = Math.min(main.texture, main.strongLevel() / LEAST_CONTRAST);
    Arrays.setAll(textures, k -> Math.max(textures[k], LEAST_TEXTURE * main.strongLevel()));
    double passing = main.shareAbove(RidgeScorer.TEXTURES * main.texture);
    double textureShare =
        chosen.textureShare
            * Math.max(LEAST_DENSE_SHARE, 1 - DENSE_RATE * Math.max(0, passing - DENSE));
    Thresholds thresholds = Thresholds.of(settings);
    return new Detector(
        settings,
        sample.noise,
        new RidgeResponse(
            rungs,
            chosen.rung,
            chosen.elongation,
            textures,
            (float) textureShare,
            main.strongLevel(),
            thresholds),
        Math.max(main.typical(), main.strongLevel()),
        CommonSettings.orElse(
            settings.size, Detector.rounded(WIDTHS_A_LINE * rungs.get(chosen.rung).width)),
        chosen.elongation,
        RidgeScorer.TEXTURES * textureShare * textures[chosen.rung]);
  }
}
