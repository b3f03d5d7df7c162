package shearlet.imagej;

import ij.ImageListener;
import ij.ImagePlus;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.TextField;
import org.jspecify.annotations.Nullable;

/**
 * Lets the user move through an image while a modal dialog is open. A Channels field that names one
 * channel follows the image's slider, and the slider follows the field.
 */
final class PlaneFollower implements ImageListener, AutoCloseable {
  private final ImagePlus image;
  private final @Nullable TextField channels;
  private final Runnable moved;
  private int channel;
  private int plane;

  /** To be made before the dialog shows. {@code moved} hears of every other move. */
  PlaneFollower(ImagePlus image, @Nullable TextField channels, Runnable moved) {
    this.image = image;
    this.channels = channels;
    this.moved = moved;
    channel = image.getC();
    plane = image.getCurrentSlice();
    exclude(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
    ImagePlus.addImageListener(this);
    if (channels != null) {
      channels.addTextListener(event -> showChannel(channels.getText().trim()));
    }
  }

  private void showChannel(String typed) {
    int wanted = typed.matches("\\d{1,4}") ? Integer.parseInt(typed) : 0;
    if (wanted >= 1 && wanted <= image.getNChannels() && wanted != image.getC()) {
      image.setC(wanted);
    }
  }

  @Override
  public void imageUpdated(ImagePlus updated) {
    if (updated.equals(image)) {
      EventQueue.invokeLater(this::follow);
    }
  }

  private void follow() {
    if (plane == image.getCurrentSlice()) {
      return;
    }
    boolean named = channels != null && channels.getText().trim().equals(String.valueOf(channel));
    if (channels != null && named && channel != image.getC()) {
      channels.setText(String.valueOf(image.getC()));
    } else {
      moved.run();
    }
    channel = image.getC();
    plane = image.getCurrentSlice();
  }

  @Override
  public void imageOpened(ImagePlus opened) {}

  @Override
  public void imageClosed(ImagePlus closed) {}

  @Override
  public void close() {
    ImagePlus.removeImageListener(this);
    exclude(Dialog.ModalExclusionType.NO_EXCLUDE);
  }

  private void exclude(Dialog.ModalExclusionType type) {
    if (image.getWindow() != null) {
      image.getWindow().setModalExclusionType(type);
    }
  }
}
