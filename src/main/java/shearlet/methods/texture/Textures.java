package shearlet.methods.texture;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.NamedRegion;
import shearlet.image.RegionSet;
import shearlet.image.Work;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.options.Values;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.TextureSettings;

/** The entry point of texture. The colours of RGB must be apart, as channels. */
public final class Textures {
  /** The role of the feature stack, which has a channel for each name and source channel. */
  public static final String FEATURES = "features";

  private static final List<String> MEASURES = Arrays.asList("Energy", "Anisotropy", "Angle");

  /** For each plane, those of its regions. */
  public final List<List<RegionTexture>> regions;

  private final Hyperstack image;
  private final Work work;
  private final RegionSet named;
  private final Resultant resultant;
  private final @Nullable Hyperstack features;

  /** Measures each of some regions, or else the selection. */
  public Textures(Hyperstack image, @Nullable RegionSet regions, Work work) {
    this.image = image;
    this.work = work;
    resultant = new Resultant(work.values.get(TextureSettings.SCALES), image.shape());
    String whole = image.selection().isAll(image.bounds()) ? "image" : "selection";
    named =
        regions != null
            ? regions
            : plane -> Collections.singletonList(new NamedRegion(whole, image.selection()));
    features =
        work.values.get(TextureSettings.FEATURES)
            ? work.storage.allocate(FEATURES, image.layout.ofMeasures(names(work.values)))
            : null;
    this.regions = image.map(work.job, this::measure);
  }

  /** The measures of each scale, such as {@code Energy_1}, as columns and features name them. */
  public static List<String> names(Values values) {
    return Lists.generate(
        values.get(TextureSettings.SCALES) * MEASURES.size(),
        i -> MEASURES.get(i % MEASURES.size()) + "_" + (1 + i / MEASURES.size()));
  }

  private List<RegionTexture> measure(Job all, int plane) {
    PreparedImage prepared =
        PreparedImage.of(image.picture(plane), image.selection(), work.estimation(), all.part(0));
    work.listener.note("set_aside", plane, (double) prepared.flawed);
    Job job = all.part(features == null ? 1 : 0.5);
    if (features != null) {
      int count = names(work.values).size();
      new LocalTexture(resultant)
          .write(prepared, Lists.generate(count, i -> features.sink(plane * count + i)), job);
    }
    List<NamedRegion> each = named.in(plane);
    double margin = work.values.get(TextureSettings.MARGIN);
    Plane values = prepared.channels.get(0).raw;
    List<RegionTexture> found =
        job.mapPlanes(
            each.size(),
            each.stream().mapToLong(one -> one.region.box.area()).max().orElse(0),
            (part, i) -> new RegionTexture(each.get(i), values, resultant, margin, part));
    double[] margins = Lists.doubles(found, one -> one.margin);
    work.listener.note("margin", plane, found.isEmpty() ? 0 : Quantiles.median(margins));
    return found;
  }
}
