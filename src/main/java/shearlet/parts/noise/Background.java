package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The quietest blocks, which show whether a blurred pattern is noise. Noise leaves no block much
 * quieter than the others and is as often dark as bright; spots and fibres do neither.
 */
final class Background {
  /** The shares of the blocks that may be bare ground, from an open field to a crowded one. */
  private static final double[] SHARES = {0.4, 0.15, 0.04};

  private static final int LEAST_BLOCKS = 24;

  /** How far the roughest of them exceed the quietest eighth. Noise gives under 2. */
  private static final double EVEN = 2.3;

  private static final double UNEVEN = 4;

  /** Blurred photon noise has less skewness than the first from 2 photons a pixel. */
  private static final double SYMMETRIC = 0.33;

  private static final double SKEWED = 0.55;

  /** At this unevenness, parts of the plane have no noise at all. */
  private static final double PARTLY_SMOOTH = 600;

  /** The belief that some of the quietest blocks hold nothing but noise. */
  final double bare;

  /** The belief that noise of any kind could cover the whole plane. */
  final double nowhereSmooth;

  private final List<Blocks.Block> blocks;

  /** For each share, the belief that it is the largest that is bare. */
  private final double[] beliefs = new double[SHARES.length];

  Background(List<Blocks.Block> all) {
    blocks = new ArrayList<>(all);
    blocks.sort(Comparator.comparingDouble(Blocks.Block::roughness));
    double left = 1;
    double mostUneven = 0;
    for (int i = 0; i < SHARES.length; i++) {
      int count = count(SHARES[i]);
      beliefs[i] =
          left
              * Belief.of(unevenness(count), UNEVEN, EVEN)
              * Belief.of(Math.abs(skewness(count)), SKEWED, SYMMETRIC);
      left -= beliefs[i];
      mostUneven = Math.max(mostUneven, unevenness(count));
    }
    bare = 1 - left;
    nowhereSmooth = Belief.of(mostUneven, PARTLY_SMOOTH, PARTLY_SMOOTH / 6);
  }

  /** The shape of the bare blocks' spectrum, and that of another as far as none are bare. */
  double[] spectrumOr(double[] other) {
    double[] mixed = new double[Blocks.SIZE];
    BlockSpectrum.addShape(mixed, 1 - bare, other);
    for (int i = 0; i < SHARES.length; i++) {
      if (beliefs[i] > 0) {
        BlockSpectrum.addShape(
            mixed, beliefs[i], new BlockSpectrum(blocks, count(SHARES[i])).powers);
      }
    }
    return mixed;
  }

  private int count(double share) {
    return (int)
        Math.ceil(
            Math.min(SHARES[0] * blocks.size(), Math.max(LEAST_BLOCKS, share * blocks.size())));
  }

  private double unevenness(int count) {
    return blocks.get(count - 1).roughness() / blocks.get(count / 8).roughness();
  }

  private double skewness(int count) {
    return blocks.stream().limit(count).mapToDouble(Blocks.Block::skewness).sum() / count;
  }
}
