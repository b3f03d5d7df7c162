package shearlet.methods.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.image.Work;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.parts.flaws.Unpadded;
import shearlet.settings.CommonSettings;
import shearlet.settings.DecomposeSettings;
import shearlet.transforms.bank.Bank;

/** The entry point of decomposition, by the bank or the tree. */
public final class Decomposition {
  public final CoefficientFormat format;

  /** Of the selection's bounding box. */
  public final Hyperstack coefficients;

  /**
   * For each plane, if the options ask for them: the {@link Energies} of the selection, or of a
   * tree the mean square of each node.
   */
  public final List<double[]> energies;

  private final Hyperstack image;
  private final DecomposeSettings settings;
  private final boolean keepsPadding;

  public Decomposition(Hyperstack image, Work work) {
    this.image = image.part(image.selection().box).coloursApart();
    settings = new DecomposeSettings(work.values);
    keepsPadding = CommonSettings.keepsPadding(work.values);
    format = CoefficientFormat.of(this.image.axes(), work.values);
    coefficients = work.newImage(this.image.layout.forOtherValues().withAxes(format.axes()));
    energies = this.image.map(work.job, this::decompose);
  }

  private double[] decompose(Job all, int index) {
    Plane plane = Unpadded.withoutNoData(image.plane(index));
    Job job = all.part(settings.wantsBands && settings.wantsEnergies ? 0.5 : 1);
    if (settings.wantsBands) {
      List<Sink> slices = Lists.map(format.planes(index), coefficients::sink);
      if (format.isTree()) {
        format.tree().decompose(plane, slices, job);
      } else {
        new Bank(format.wedges()).decompose(plane, slices, job);
      }
    }
    if (!settings.wantsEnergies) {
      return new double[0];
    }
    // The bands must invert exactly and so keep the padding, which the energies leave out.
    FilledPlane measured = new Unpadded(plane, keepsPadding, job.part(0)).screened;
    return format.isTree()
        ? meanSquares(measured.raw, job)
        : new Energies(
                measured,
                image.selection()::contains,
                format.scales,
                new Bank(format.wedges()),
                job)
            .bands;
  }

  private double[] meanSquares(Plane plane, Job job) {
    List<Sink> slices = new ArrayList<>(Collections.nCopies(format.bands(), Sink.nowhere()));
    List<MeanSquare> sums = new ArrayList<>();
    Box area = image.bounds();
    for (StoredBand node : format.stored(image.shape())) {
      // A node has fewer samples than the image, spread over all of it.
      MeanSquare sum =
          new MeanSquare(
              (x, y) ->
                  image
                      .selection()
                      .contains(
                          (int) ((long) x * area.width / node.box.width),
                          (int) ((long) y * area.height / node.box.height)));
      sums.add(sum);
      slices.set(node.slice, node.tap(node.slice, slices.get(node.slice), sum));
    }
    format.tree().decompose(plane, slices, job);
    return Lists.doubles(sums, MeanSquare::mean);
  }
}
