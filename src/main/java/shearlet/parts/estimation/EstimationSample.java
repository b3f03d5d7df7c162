package shearlet.parts.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.parts.noise.Blocks;
import shearlet.parts.noise.Grain;
import shearlet.parts.noise.NoiseModel;

/** What estimates are made from: one image, or several that are spread through a channel. */
public final class EstimationSample {
  public final Estimation estimation;
  public final boolean noiseIsGiven;

  private final int count;
  private final IntFunction<PreparedImage> images;

  /** The noise of each colour. */
  public final List<NoiseModel> noise;

  private final boolean automatic;

  public EstimationSample(
      int count, IntFunction<PreparedImage> images, Estimation estimation, Job job) {
    this.count = count;
    this.estimation = estimation;
    this.images = images;
    noiseIsGiven = !Double.isNaN(estimation.noise);
    automatic = !noiseIsGiven && estimation.correlation == null;
    List<Blocks> colours = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      PreparedImage prepared = images.apply(i);
      for (int colour = 0; colour < prepared.channels.size(); colour++) {
        if (i == 0) {
          colours.add(new Blocks());
        }
        colours
            .get(colour)
            .add(prepared.region.isolate(prepared.channels.get(colour).raw), job.part(0));
      }
    }
    List<NoiseModel> models = new ArrayList<>();
    for (Blocks blocks : colours) {
      NoiseModel measured = NoiseModel.of(blocks, estimation.correlation);
      models.add(
          noiseIsGiven ? NoiseModel.constant(estimation.noise, measured.correlation) : measured);
    }
    noise = Collections.unmodifiableList(models);
  }

  /**
   * The noise of each colour for a search for outlines, to which {@link Grain} is noise too. What
   * the user gave is kept.
   *
   * @param crops on a grid that is finer than that of the measured noise by so many halvings
   */
  public List<NoiseModel> orGrain(List<NoiseModel> measured, Crops crops, int halvings, Job job) {
    if (!automatic) {
      return measured;
    }
    return Lists.generate(
        measured.size(),
        colour -> Grain.orElse(grain(crops, colour, job), measured.get(colour), halvings));
  }

  private static List<Grain> grain(Crops crops, int colour, Job job) {
    return crops.map(
        (crop, each) ->
            Grain.measure(crop.normalised(colour), crop.usable(crop.bounds()), crop.unit, each),
        job.part(0));
  }

  /** The same selections on a grid that is halved so many times, with the noise measured there. */
  public EstimationSample decimated(int halvings, Job job) {
    if (halvings == 0) {
      return this;
    }
    return new EstimationSample(
        count, i -> images.apply(i).decimated(halvings, job), estimation, job);
  }

  /** The noise of the noisiest colour. */
  public NoiseModel noisiest() {
    return Collections.max(noise, Comparator.comparingDouble(NoiseModel::deviation));
  }

  /** The same, for a method that does nothing without noise; the user hears if it is a guess. */
  public NoiseModel noisiestOrWarn() {
    NoiseModel noisiest = noisiest();
    if (noisiest.doubtful) {
      estimation.listener.warn(
          "Noise could not be told from the specimen, so its level is a guess. If the result looks wrong, give a Noise level.");
    }
    return noisiest;
  }

  /** Measures each image in turn. */
  public <T> List<T> map(Function<PreparedImage, T> measure) {
    return Lists.generate(count, i -> measure.apply(images.apply(i)));
  }

  /** The largest {@link PreparedImage#greyLevel}. */
  public double greyLevel() {
    return Collections.max(map(PreparedImage::greyLevel));
  }

  /** The upper quartile of a measure, which stands for the images that show the most. */
  public double upperQuartile(ToDoubleFunction<PreparedImage> measure) {
    return Quantiles.of(
        IntStream.range(0, count).mapToObj(images).mapToDouble(measure).toArray(), 0.75);
  }

  public Crops crops(Job job) {
    return crops(UnaryOperator.identity(), Crops.SIDE, Crops.COUNT, job);
  }

  /** At most so many crops of about that side, from what a view leaves of each image. */
  public Crops crops(UnaryOperator<PreparedImage> view, int side, int most, Job job) {
    return new Crops(count, i -> view.apply(images.apply(i)), side, most, job);
  }

  /**
   * Crops for what is typical of a specimen: without a frame, a field stop or one huge contrast.
   */
  public Crops specimen(Job job) {
    if (estimation.keepsFlaws) {
      return crops(job);
    }
    UnaryOperator<PreparedImage> view =
        image -> Clump.without(Surround.without(image, 0), noisiest().deviation());
    return crops(view, Crops.SIDE, Crops.COUNT, job);
  }

  /** Tells the figures that every method has. */
  public void report(int picture, long flawed) {
    estimation.listener.note("noise", picture, noisiest().deviation());
    estimation.listener.note("correlation_x", picture, noisiest().correlation.x());
    estimation.listener.note("correlation_y", picture, noisiest().correlation.y());
    estimation.listener.note("set_aside", picture, (double) flawed);
  }
}
