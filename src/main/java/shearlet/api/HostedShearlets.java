package shearlet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Outline;
import shearlet.image.RegionSet;
import shearlet.image.Work;
import shearlet.methods.bands.Decomposition;
import shearlet.methods.filter.Filtering;
import shearlet.methods.orientation.Orientation;

/**
 * Internal: the API as a command has it: with a host's options, threads, listener and storage.
 * Beside {@link Shearlets} it has the calls that give a host all it shows in one pass.
 */
public final class HostedShearlets {
  public final Shearlets shearlets;
  private final Work work;

  public HostedShearlets(Work work) {
    this.work = work;
    shearlets = new Shearlets(new Context().with(context -> context.host = work));
  }

  /** Writes a stack of coefficients, and gives the energies that are asked for. */
  public List<double[]> decompose(Hyperstack image) {
    return new Decomposition(image, work).energies;
  }

  /** Inverts a stack of coefficients, whose Info text says how it was made. */
  public void reconstruct(Hyperstack coefficients) {
    Filtering.reconstruct(coefficients, CoefficientFormat.read(coefficients.layout), null, work);
  }

  /** Measures each region, and writes the feature stack if it is asked for. */
  public List<List<Texture>> texture(Hyperstack image, @Nullable RegionSet regions) {
    return Texture.of(image, regions, work);
  }

  /** Measures each region, writes the map that is asked for, and adds the lines of a grid. */
  public List<List<Directions>> orientation(
      Hyperstack image, @Nullable RegionSet regions, List<Outline> lines) {
    Orientation found = new Orientation(image, regions, work);
    found.lines.values().forEach(lines::addAll);
    return Directions.of(found);
  }
}
