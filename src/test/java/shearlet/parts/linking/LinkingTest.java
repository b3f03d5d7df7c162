package shearlet.parts.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;

class LinkingTest {
  private static final Box BOUNDS = Box.ofSize(70, 41);
  private static final Job JOB = Job.unwatched(2);

  private static Skeleton skeleton(Region.Shape present, DoubleBinaryOperator score) {
    Skeleton skeleton = new Skeleton(BOUNDS);
    BOUNDS.forEach(
        (x, y) -> {
          if (present.contains(x, y)) {
            skeleton.add(new Crest(x, y, 1, (float) score.applyAsDouble(x, y), 1.5f, 0, 0));
          }
        });
    skeleton.index(JOB);
    return skeleton;
  }

  private static Set<List<Integer>> pixels(Region.Shape present) {
    Set<List<Integer>> pixels = new HashSet<>();
    BOUNDS
        .grow(1)
        .forEach(
            (x, y) -> {
              if (present.contains(x, y)) {
                pixels.add(List.of(x, y));
              }
            });
    return pixels;
  }

  /** By flood fill, across corners too or only across sides. */
  private static List<Set<List<Integer>>> pieces(Region.Shape present, boolean corners) {
    Set<List<Integer>> left = pixels(present);
    List<Set<List<Integer>>> pieces = new ArrayList<>();
    while (!left.isEmpty()) {
      List<List<Integer>> piece = new ArrayList<>(List.of(left.iterator().next()));
      left.remove(piece.get(0));
      for (int i = 0; i < 9 * piece.size(); i++) {
        List<Integer> next =
            List.of(piece.get(i / 9).get(0) + i % 3 - 1, piece.get(i / 9).get(1) + i % 9 / 3 - 1);
        if ((corners || i % 9 % 2 == 1) && left.remove(next)) {
          piece.add(next);
        }
      }
      pieces.add(new HashSet<>(piece));
    }
    return pieces;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.8})
  void thinningKeepsEveryPieceAndEveryHole(double density) {
    Random random = new Random(1);
    Skeleton skeleton = skeleton((x, y) -> random.nextDouble() < density, (x, y) -> 1);
    Supplier<List<Integer>> topology =
        () ->
            List.of(
                pieces(skeleton::has, true).size(),
                pieces((x, y) -> !skeleton.has(x, y), false).size());
    List<Integer> before = topology.get();
    int count = pixels(skeleton::has).size();
    skeleton.thin(JOB);
    assertEquals(before, topology.get());
    assertBelow(0.9 * count, pixels(skeleton::has).size());
  }

  @Test
  void hysteresisKeepsThePiecesThatHoldAStrongCrest() {
    Random random = new Random(2);
    Skeleton skeleton =
        skeleton((x, y) -> random.nextDouble() < 0.3, (x, y) -> x % 9 == 0 && y % 2 == 0 ? 1 : 0.9);
    Set<List<Integer>> expected =
        pieces(skeleton::has, true).stream()
            .filter(
                piece -> piece.stream().anyMatch(at -> at.get(0) % 9 == 0 && at.get(1) % 2 == 0))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    skeleton.keepSeeded(JOB);
    assertEquals(expected, pixels(skeleton::has));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0.1, 2"})
  void aGapIsClosedOnlyWhereTheImageHasStrength(float inTheGap, int curves) {
    Skeleton skeleton =
        skeleton((x, y) -> y == 20 && x > 4 && x < 65 && Math.abs(x - 35) > 1, (x, y) -> 3);
    Support support = new Support(BOUNDS, 1);
    support.add(Drawings.patch(Drawings.draw(70, 41, (x, y) -> inTheGap)), BOUNDS, 0);
    new Linker(skeleton, support, LinkRules.forEdges(true, 10), JOB).link();
    assertEquals(curves, pieces(skeleton::has, true).size());
  }

  @Test
  void aCrossIsTwoStraightCurvesWithFourEnds() {
    Skeleton cross =
        skeleton(
            (x, y) -> (y == 20 && x >= 5 && x <= 65) || (x == 30 && y >= 3 && y <= 37),
            (x, y) -> 3);
    cross.thin(JOB);
    Network network = new Network(cross, chain -> {}, new PixelShape(2, 3), BOUNDS.area(), JOB);
    assertEquals(
        List.of(2, 1, 4),
        List.of(
            network.curves.size(),
            network.nodes(Network.Kind.CROSSING).size(),
            network.nodes(Network.Kind.END).size()));
    assertEquals(2 * 60 + 3 * 34, network.length, 1e-6);
  }
}
