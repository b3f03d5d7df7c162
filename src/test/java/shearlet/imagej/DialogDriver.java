package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.Executer;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.MessageDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.ItemSelectable;
import java.awt.Label;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import shearlet.testing.ProcessResult;

/** A person at an ImageJ that runs in this JVM. */
final class DialogDriver {
  private static final int POLLS = 3000;

  private DialogDriver() {}

  static void start(Path home) {
    System.setProperty("user.home", home.toString());
    System.setProperty("plugins.dir", ProcessResult.HOME.toString());
    new ImageJ(ImageJ.NO_SHOW);
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < POLLS && !condition.getAsBoolean(); i++) {
      Thread.sleep(20);
    }
    assertTrue(condition.getAsBoolean(), "gave up waiting for " + what);
  }

  /**
   * The image that was made last. The current one follows the focus, which a closing dialog hands
   * back to the source at a moment of AWT's choosing.
   */
  static ImagePlus newest() {
    return WindowManager.getImage(Arrays.stream(WindowManager.getIDList()).min().orElseThrow());
  }

  /** Chooses a menu entry; the thread ends with the command. */
  static Thread choose(String label) {
    Thread command = new Thread(new Executer(label));
    command.start();
    return command;
  }

  /** The dialog of a menu entry, once it shows. */
  static GenericDialog dialog(String label) throws Exception {
    Supplier<Optional<GenericDialog>> shown =
        () ->
            Arrays.stream(Window.getWindows())
                .filter(GenericDialog.class::isInstance)
                .map(GenericDialog.class::cast)
                .filter(dialog -> dialog.isShowing() && label.equals(dialog.getTitle() + "..."))
                .findFirst();
    await(label, () -> shown.get().isPresent() && isWaitingOnADialog());
    EventQueue.invokeAndWait(() -> {});
    return shown.get().orElseThrow();
  }

  static void dismissError() throws Exception {
    Supplier<Optional<Window>> shown =
        () ->
            Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof MessageDialog && window.isShowing())
                .findFirst();
    await("an error", () -> shown.get().isPresent() && isWaitingOnADialog());
    EventQueue.invokeAndWait(shown.get().orElseThrow()::dispose);
  }

  /** AWT shows a modal dialog before it starts to wait on it, and misses a close in between. */
  private static boolean isWaitingOnADialog() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            frame ->
                frame.getClassName().equals("java.awt.WaitDispatchSupport")
                    && frame.getMethodName().equals("enter"));
  }

  /** The control with that label, or the one after it. */
  static Component control(GenericDialog dialog, String label) {
    Component[] all = dialog.getComponents();
    for (int i = 0; i < all.length; i++) {
      if (all[i] instanceof Checkbox box && box.getLabel().equals(label)) {
        return box;
      }
      if (all[i] instanceof Label text && text.getText().equals(label)) {
        return all[i + 1] instanceof Container panel
            ? Arrays.stream(panel.getComponents())
                .filter(TextField.class::isInstance)
                .findFirst()
                .orElseThrow()
            : all[i + 1];
      }
    }
    throw new AssertionError("no control " + label);
  }

  static void set(GenericDialog dialog, String label, String text) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          Component control = control(dialog, label);
          if (control instanceof TextField field) {
            field.setText(text);
            return;
          }
          if (control instanceof Choice choice) {
            choice.select(text);
          } else {
            ((Checkbox) control).setState(Boolean.parseBoolean(text));
          }
          dialog.itemStateChanged(
              new ItemEvent(
                  (ItemSelectable) control,
                  ItemEvent.ITEM_STATE_CHANGED,
                  text,
                  ItemEvent.SELECTED));
        });
  }

  static void press(GenericDialog dialog, Button button) throws Exception {
    EventQueue.invokeAndWait(
        () -> dialog.actionPerformed(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, "")));
  }

  static Button ok(GenericDialog dialog) {
    return dialog.getButtons()[0];
  }

  static Button cancel(GenericDialog dialog) {
    return dialog.getButtons()[1];
  }

  /** Fills in a dialog with pairs of a label and a text, and presses OK. */
  static void answer(String label, String... entries) throws Exception {
    GenericDialog dialog = dialog(label);
    for (int i = 0; i < entries.length; i += 2) {
      set(dialog, entries[i], entries[i + 1]);
    }
    press(dialog, ok(dialog));
  }
}
