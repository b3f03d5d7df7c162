package shearlet.methods.edges.steps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;

/** The sizes of atom that an image chooses from. A given scale or elongation holds for all. */
final class Ladder {
  /** Rounder atoms give next to nothing at a right angle to the largest, even in noise. */
  static final double SHORT = 1.5;

  private static final List<Double> WIDTHS = Arrays.asList(1.5, 2.5, 5.0);

  /** A block is 2^3 pixels wide on the finest atoms' level. */
  private static final int BLOCK_HALVINGS = 3;

  /** Short atoms from narrow to wide, for sharp and for blurred steps. */
  final List<AtomSize> widths;

  /** Longer and longer atoms, for faint steps. */
  final List<AtomSize> lengths;

  /** The level of the blocks, for each of which the size and the thresholds are chosen. */
  final int blockLevel;

  Ladder(CurveSettings settings) {
    double scale = settings.size;
    double elongation = settings.elongation;
    widths =
        Lists.map(
            Double.isNaN(scale) ? WIDTHS : Collections.singletonList(scale),
            width -> new AtomSize(width, CommonSettings.orElse(elongation, SHORT)));
    lengths =
        Double.isNaN(elongation)
            ? Arrays.asList(
                new AtomSize(CommonSettings.orElse(scale, 2.5), 3.8),
                new AtomSize(CommonSettings.orElse(scale, 3.3), 7))
            : Collections.emptyList();
    blockLevel = widths.get(0).level + BLOCK_HALVINGS;
  }
}
