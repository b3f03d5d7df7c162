import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.process.ImageProcessor;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.ItemEvent;
import java.io.File;
import java.nio.file.Files;
import javax.imageio.ImageIO;

/** Redraws docs/images in a real ImageJ; docs/architecture.md has the command. */
final class Screenshots {
  private static final String FOLDER = "docs/images/";
  private static final int SETTLE_MILLISECONDS = 2500;

  private Screenshots() {}

  public static void main(String[] arguments) throws Exception {
    System.setProperty("plugins.dir", "target/Shearlet_MRA-home");
    System.setProperty("user.home", Files.createTempDirectory("pictures").toString());
    new ImageJ(ImageJ.NO_SHOW);
    fromMacro("Overview_Picture", "overview");
    fromMacro("Paper_Figures", "paper-figures");
    sample("scene=cells noise=2");
    dialog("Shearlet Objects...", "objects", "");
    dialog("Shearlet Edges...", "edges", "mask");
    dialog("Shearlet Denoise...", "denoise", "");
    decomposition();
    recipes();
    texture();
    focus();
    sample("scene=filaments noise=2");
    dialog("Shearlet Ridges...", "ridges", "colour");
    sample("scene=filaments noise=0.2");
    Prefs.set("shearlet.upsample.factor", "3");
    dialog("Directional Upsample...", "upsample", "");
    sample("scene=stripes");
    dialog("Shearlet Remove Stripes...", "stripes", "");

    sample("scene=fibres");
    IJ.run("Shearlet Orientation...", "plot");
    IJ.saveAs(IJ.getImage(), "png", FOLDER + "orientation.png");
    WindowManager.closeAllWindows();
    dialog("Shearlet Batch...", "batch", "");
    System.exit(0);
  }

  private static void decomposition() throws Exception {
    sample("scene=fibres");
    Prefs.set("shearlet.filter.gains", "1,2,1.3");
    Prefs.set("shearlet.filter.threshold", "3");
    dialog("Shearlet Filter...", "filter", "");
    sample("scene=cells noise=0.3");
    IJ.run("Shearlet Decompose...", "overview bands=drop");
    ImageProcessor overview = IJ.getImage().getProcessor();
    overview.setInterpolationMethod(ImageProcessor.BILINEAR);
    save(
        overview
            .resize(overview.getWidth() / 2, overview.getHeight() / 2, true)
            .convertToByte(false),
        "bands");
  }

  /** Fibres and nuclei, beside the energy and the anisotropy of their second scale. */
  private static void texture() {
    sample("scene=fibres noise=0.5");
    ImageProcessor fibres = IJ.getImage().getProcessor().crop();
    sample("scene=cells");
    IJ.getImage().getProcessor().insert(fibres, 0, 200);
    IJ.resetMinAndMax();
    ImageProcessor source = shown();
    IJ.run("Shearlet Texture...", "features");
    ImageStack features = IJ.getImage().getStack();
    ImageProcessor energy = features.getProcessor(4).duplicate();
    energy.sqrt();
    energy.resetMinAndMax();
    ImageProcessor anisotropy = features.getProcessor(5);
    anisotropy.setMinAndMax(0, 1);
    sideBySide("texture", source, energy.convertToByte(true), anisotropy.convertToByte(true));
  }

  private static void focus() {
    sample("scene=focus noise=0.5");
    ImagePlus series = IJ.getImage();
    series.setSlice(3);
    IJ.resetMinAndMax();
    ImageProcessor slice = shown();
    IJ.run("Shearlet Focus...", "output=slice");
    ImageProcessor heights = shown();
    IJ.selectWindow(series.getID());
    IJ.run("Shearlet Focus...", "output=image");
    sideBySide("focus", slice, shown(), heights);
  }

  private static ImageProcessor shown() {
    return IJ.getImage().getProcessor().convertToByte(true);
  }

  /** The recipes of docs/coefficients.md, each with its input on the left. */
  private static void recipes() {
    sample("scene=filaments noise=0");
    IJ.run("Gaussian Blur...", "sigma=1.2");
    IJ.run("Add Specified Noise...", "standard=3");
    beforeAndAfter("gains=1,2.5,1.5 threshold=3", "sharpen");
    sample("scene=filaments noise=0.5");
    IJ.run("32-bit");
    IJ.run("Macro...", "code=v=v+160*exp(-(pow(x-250,2)+pow(y-150,2))/30000)");
    IJ.resetMinAndMax();
    beforeAndAfter("lowpass=drop", "haze");
    sample("scene=filaments noise=0.5");
    beforeAndAfter("angles=30:60 lowpass=drop threshold=3", "direction");
  }

  private static void beforeAndAfter(String options, String name) {
    ImageProcessor before = shown();
    IJ.run("Shearlet Filter...", options);
    sideBySide(name, before, shown());
  }

  private static void sideBySide(String name, ImageProcessor... pictures) {
    int width = pictures[0].getWidth();
    ImageProcessor all =
        pictures[0].createProcessor(pictures.length * width, pictures[0].getHeight());
    for (int i = 0; i < pictures.length; i++) {
      all.insert(pictures[i], i * width, 0);
    }
    save(all, name);
  }

  private static void save(ImageProcessor picture, String name) {
    IJ.saveAs(new ImagePlus(name, picture), "png", FOLDER + name + ".png");
  }

  private static void fromMacro(String macro, String name) {
    IJ.runMacroFile(new File("macros/" + macro + ".ijm").getAbsolutePath());
    IJ.saveAs(IJ.getImage(), "png", FOLDER + name + ".png");
  }

  private static void sample(String options) {
    IJ.runMacro("close('*');");
    IJ.run("Shearlet Test Image...", options + " width=400 height=400");
  }

  /** Photographs a command's dialog beside the current image, with its preview on. */
  private static void dialog(String label, String name, String output) throws Exception {
    IJ.doCommand(label);
    Thread.sleep(SETTLE_MILLISECONDS);
    GenericDialog dialog = openDialog();
    ImagePlus image = WindowManager.getCurrentImage();
    EventQueue.invokeAndWait(
        () -> {
          if (image != null) {
            image.getWindow().setLocation(0, 0);
            image.getWindow().toFront();
          }
          dialog.setLocation(image == null ? 0 : image.getWindow().getWidth(), 0);
          if (!output.isEmpty()) {
            // A list that lacks the entry ignores it.
            dialog.getChoices().forEach(choice -> ((Choice) choice).select(output));
          }
          if (dialog.getCheckboxes() != null
              && dialog.getCheckboxes().lastElement() instanceof Checkbox box
              && box.getLabel().equals("Preview")) {
            box.setState(true);
            dialog.itemStateChanged(
                new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, box, ItemEvent.SELECTED));
          }
        });
    Thread.sleep(SETTLE_MILLISECONDS);
    Rectangle area =
        image == null
            ? dialog.getBounds()
            : dialog.getBounds().union(image.getWindow().getBounds());
    ImageIO.write(new Robot().createScreenCapture(area), "png", new File(FOLDER + name + ".png"));
    EventQueue.invokeAndWait(() -> dialog.windowClosing(null));
    Thread.sleep(SETTLE_MILLISECONDS);
  }

  private static GenericDialog openDialog() {
    for (Window window : Window.getWindows()) {
      if (window instanceof GenericDialog dialog && dialog.isShowing()) {
        return dialog;
      }
      if (window.isShowing() && !(window instanceof ij.gui.ImageWindow)) {
        window.setLocation(1000, 600);
      }
    }
    throw new IllegalStateException("No dialog opened.");
  }
}
