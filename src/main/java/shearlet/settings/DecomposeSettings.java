package shearlet.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.TreePlan;

/** The options of decomposition. */
public final class DecomposeSettings {
  /** The cones of a tree. */
  public enum Cones {
    BOTH,
    HORIZONTAL,
    VERTICAL;

    public List<Cone> list() {
      return this == BOTH
          ? Arrays.asList(Cone.values())
          : Collections.singletonList(Cone.valueOf(name()));
    }
  }

  /** Whether the coefficients are stored. */
  public enum Bands {
    KEEP,
    DROP
  }

  public static final Option<CommonSettings.Transform> TRANSFORM =
      Option.choice("transform", CommonSettings.Transform.class)
          .described(
              "Transform",
              "Image-sized bands for browsing and editing, or the paper's subsampled tree.");

  public static final Option<Integer> SCALES =
      Option.integer("scales", Option.AUTO, 1, Wedges.MOST_SCALES)
          .orElse(Option.AUTO, 0)
          .described(
              "Scales", "How many sizes of structure to tell apart. Auto is 4, or 3 for the tree.");

  public static final Option<Cones> CONE =
      Option.choice("cone", Cones.class)
          .onlyWith(TRANSFORM, "tree")
          .described("Cone", "Which axis the shears slide along.");

  public static final Option<String> SHEARS = CommonSettings.shears().onlyWith(TRANSFORM, "tree");

  public static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", "all", "shears from -1, 0 and 1", ShearPath::parse)
          .onlyWith(TRANSFORM, "tree")
          .described("Path", "One path, such as 0,1,-1, in place of the whole tree.");

  public static final Option<LineMask> MASK = CommonSettings.mask().onlyWith(TRANSFORM, "tree");

  public static final Option<Boolean> OVERVIEW =
      Option.flag("overview", false)
          .described(
              "Overview picture", "Also draws all bands of one plane in one labelled picture.");

  public static final Option<Boolean> TABLE =
      Option.flag("table", false)
          .described(
              "Table of energies",
              "Also gives each band's energy and share, within the selection.");

  public static final Option<Boolean> PLOT =
      Option.flag("plot", false)
          .described(
              "Plot of energies by angle",
              "Also gives that table, and plots it with a line for each scale.");

  public static final Option<Bands> BANDS =
      Option.choice("bands", Bands.class)
          .described(
              "Stack of bands",
              "With drop, the table of energies is the result, and no large stack is made.");

  public final boolean isTree;
  public final int scales;
  public final Cones cones;
  public final String shears;
  public final @Nullable ShearPath path;
  public final LineMask mask;
  public final boolean keepsBands;

  /** Whether they are computed at all, to be kept or drawn. */
  public final boolean wantsBands;

  public final boolean wantsEnergies;

  public DecomposeSettings(Values values) {
    isTree = values.get(TRANSFORM) == CommonSettings.Transform.TREE;
    cones = values.get(CONE);
    shears = values.get(SHEARS);
    path = values.get(PATH).orElse(null);
    mask = values.get(MASK);
    keepsBands = values.get(BANDS) == Bands.KEEP;
    wantsBands = keepsBands || values.get(OVERVIEW);
    wantsEnergies = values.get(TABLE) || values.get(PLOT) || !keepsBands;
    int asked = values.get(SCALES);
    if (asked > 0 && path != null && path.length() != asked) {
      throw new IllegalArgumentException(
          "A path has one shear a scale; leave scales out, or make them agree.");
    }
    int usual = isTree ? TreePlan.DEFAULT_DEPTH : Wedges.DEFAULT_SCALES;
    scales = path != null ? path.length() : asked > 0 ? asked : usual;
  }
}
