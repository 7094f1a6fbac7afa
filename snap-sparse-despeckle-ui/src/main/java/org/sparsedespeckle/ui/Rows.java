package org.sparsedespeckle.ui;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A grid that is filled row by row and keeps to the left. */
final class Rows extends JPanel {
  private static final long serialVersionUID = 1L;

  private int row;

  Rows() {
    super(new GridBagLayout());
  }

  /** Adds a row. Its last cell takes the rest of the width. */
  Rows row(JComponent... cells) {
    for (int column = 0; column < cells.length; column++) {
      boolean last = column == cells.length - 1;
      GridBagConstraints cell = new GridBagConstraints();
      cell.gridx = column;
      cell.gridy = row;
      cell.gridwidth = last ? GridBagConstraints.REMAINDER : 1;
      cell.weightx = last ? 1 : 0;
      cell.anchor = GridBagConstraints.LINE_START;
      cell.insets = new Insets(2, 0, 2, last ? 0 : 10);
      add(cells[column], cell);
    }
    row++;
    return this;
  }
}
