package shearlet.methods.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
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

  /** For each plane the mean square of each band in the selection, if the options ask for them. */
  public final List<double[]> energies;

  private final Region selection;
  private final List<StoredBand> measured;

  public Decomposition(Hyperstack image, Work work) {
    Hyperstack planes = image.cropped().coloursApart();
    selection = image.selection();
    format = CoefficientFormat.of(planes.axes(), work.values);
    measured =
        new DecomposeSettings(work.values).wantsEnergies
            ? format.stored(image.shape())
            : Collections.emptyList();
    coefficients = work.newImage(planes.layout.forOtherValues().withAxes(format.axes()));
    energies =
        planes.map(
            work.job,
            (job, i) ->
                decompose(
                    planes.plane(i),
                    Lists.map(format.planes(i), coefficients::sink),
                    CommonSettings.keepsPadding(work.values),
                    job));
  }

  private double[] decompose(Plane plane, List<Sink> slices, boolean keepsPadding, Job job) {
    List<Energy> sums = Lists.map(measured, this::energy);
    Unpadded unpadded = sums.isEmpty() ? null : new Unpadded(plane, keepsPadding, job.part(0));
    if (unpadded != null && unpadded.padding > 0) {
      // The slices must invert exactly and so keep the padding, which the energies leave out.
      split(
          unpadded.screened.raw,
          tapped(Collections.nCopies(slices.size(), Sink.nowhere()), sums),
          job.part(0));
      split(Unpadded.withoutNoData(plane), slices, job);
    } else {
      split(Unpadded.withoutNoData(plane), tapped(slices, sums), job);
    }
    return Lists.doubles(sums, Energy::mean);
  }

  private void split(Plane plane, List<Sink> slices, Job job) {
    if (format.isTree()) {
      format.tree().decompose(plane, slices, job);
    } else {
      new Bank(format.wedges()).decompose(plane, slices, job);
    }
  }

  private List<Sink> tapped(List<Sink> slices, List<Energy> sums) {
    List<Sink> tapped = new ArrayList<>(slices);
    for (int i = 0; i < sums.size(); i++) {
      int slice = measured.get(i).slice;
      tapped.set(slice, measured.get(i).tap(slice, tapped.get(slice), sums.get(i)));
    }
    return tapped;
  }

  /** A node of the tree has fewer samples than the image, spread over all of it. */
  private Energy energy(StoredBand band) {
    Box area = selection.box;
    return new Energy(
        selection.isAll(area)
            ? (x, y) -> true
            : (x, y) ->
                selection.contains(
                    area.x + (int) ((long) x * area.width / band.box.width),
                    area.y + (int) ((long) y * area.height / band.box.height)));
  }
}
