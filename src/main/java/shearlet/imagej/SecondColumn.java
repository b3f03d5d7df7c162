package shearlet.imagej;

import ij.gui.GenericDialog;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Panel;
import java.util.List;

/** Puts parts of a dialog to the right of its options, so that it fits a screen of 768 pixels. */
final class SecondColumn {
  /** The grid's first column that ImageJ leaves free. */
  private static final int LEFT = 3;

  /** In pixels: about the height of an option's row, and the gap between the columns. */
  private static final int ROW_HEIGHT = 26;

  private static final int GAP = 16;

  private final GenericDialog dialog;
  private final GridBagLayout grid;

  /** The next free row; the first holds the summary. */
  private int row = 1;

  SecondColumn(GenericDialog dialog) {
    this.dialog = dialog;
    grid = (GridBagLayout) dialog.getLayout();
    // ImageJ lets a wide field run to the end of its row, across the second column.
    for (Component part : dialog.getComponents()) {
      GridBagConstraints place = grid.getConstraints(part);
      if (place.gridx != 0 && place.gridwidth == GridBagConstraints.REMAINDER) {
        place.gridwidth = LEFT - 1;
        grid.setConstraints(part, place);
      }
    }
  }

  void addPicture(Panel picture) {
    dialog.addPanel(picture, GridBagConstraints.NORTH, new Insets(0, GAP, 4, 0));
    GridBagConstraints place = grid.getConstraints(picture);
    // A picture that is taller than the options stretches the empty row that it was added in.
    int rows = 1 + Math.min(place.gridy - row, picture.getPreferredSize().height / ROW_HEIGHT);
    place.gridx = LEFT;
    place.gridy = row;
    place.gridheight = rows;
    grid.setConstraints(picture, place);
    row += rows;
  }

  /** Moves whole rows, which are given from the top. */
  void move(List<Component> parts) {
    int shift = grid.getConstraints(parts.get(0)).gridy - row;
    for (Component part : parts) {
      GridBagConstraints place = grid.getConstraints(part);
      if (place.gridx == 0) {
        place.insets.left += GAP;
      }
      place.gridx += place.gridx == GridBagConstraints.RELATIVE ? 0 : LEFT;
      place.gridy -= shift;
      grid.setConstraints(part, place);
    }
  }
}
