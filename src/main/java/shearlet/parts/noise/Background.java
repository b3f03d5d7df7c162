package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The quietest blocks, which show whether a blurred pattern is noise. Noise leaves no block much
 * quieter than the others and is as often dark as bright; spots and fibres do neither.
 */
final class Background {
  /** The shares of the blocks that may be bare ground, from an open field to a crowded one. */
  private static final double[] SHARES = {0.4, 0.15, 0.04};

  private static final int LEAST_BLOCKS = 24;

  /** The most that the roughest of them may exceed the quietest eighth; noise gives under 2. */
  private static final double EVEN = 3;

  /** The most skewness; blurred photon noise has less from 2 photons a pixel. */
  private static final double SYMMETRIC = 0.4;

  /** Beyond this, parts of the plane have no noise at all. */
  private static final double UNEVEN = 300;

  private final List<Blocks.Block> blocks;

  Background(List<Blocks.Block> all) {
    blocks = new ArrayList<>(all);
    blocks.sort(Comparator.comparingDouble(Blocks.Block::roughness));
  }

  /** The spectrum of the quietest blocks, if they hold nothing but noise. */
  Optional<BlockSpectrum> bare() {
    return Arrays.stream(SHARES)
        .mapToInt(this::count)
        .filter(count -> unevenness(count) < EVEN && Math.abs(skewness(count)) < SYMMETRIC)
        .mapToObj(count -> new BlockSpectrum(blocks, count))
        .findFirst();
  }

  /** Whether noise of any kind could cover the whole plane. */
  boolean isNowhereSmooth() {
    return Arrays.stream(SHARES).allMatch(share -> unevenness(count(share)) < UNEVEN);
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
