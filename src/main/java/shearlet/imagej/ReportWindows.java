package shearlet.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shearlet.image.Sheet;
import shearlet.image.Table;
import shearlet.io.reports.Pictures;
import shearlet.io.reports.Plots;

/** Shows a command's plots and overview, in place of those of its last run on the same image. */
final class ReportWindows {
  /** Names the command, the source and the role of a picture, and the title that it was given. */
  private static final String MADE_AS = "shearlet.picture";

  private final String origin;
  private final boolean replaces;

  ReportWindows(String command, @Nullable ImagePlus source, boolean replaces) {
    origin = command + " " + (source == null ? 0 : source.getID()) + " ";
    this.replaces = replaces;
  }

  void showSheet(String role, String title, Sheet sheet) {
    show(role, title, unique -> shown(new ImagePlus(unique, Pictures.of(sheet))));
  }

  /** Several plots are the slices of one stack. */
  void showPlots(String title, Table table) {
    show(
        "plot",
        title,
        unique -> {
          List<Plot> plots = Plots.of(unique, table);
          if (plots.size() == 1 && !Headless.isOn()) {
            plots.get(0).show();
            return plots.get(0).getImagePlus();
          }
          ImageStack stack = new ImageStack();
          plots.forEach(plot -> stack.addSlice(plot.getProcessor().convertToRGB()));
          return shown(new ImagePlus(unique, stack));
        });
  }

  private static ImagePlus shown(ImagePlus picture) {
    picture.show();
    return picture;
  }

  /** A picture that the user has renamed, saved or drawn on stays. */
  private void show(String role, String title, Function<String, ImagePlus> open) {
    for (int i = WindowManager.getImageCount(); replaces && i >= 1; i--) {
      ImagePlus old = WindowManager.getImage(i);
      if (old != null && !old.changes && mark(role, old).equals(old.getProperty(MADE_AS))) {
        if (old.getWindow() != null) {
          ImageWindow.setNextLocation(old.getWindow().getLocation());
        }
        old.close();
      }
    }
    ImagePlus picture = open.apply(WindowManager.makeUniqueName(title));
    picture.setProperty(MADE_AS, mark(role, picture));
  }

  private String mark(String role, ImagePlus picture) {
    return origin + role + " " + picture.getTitle();
  }
}
