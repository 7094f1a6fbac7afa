package org.sparsedespeckle.ui.widgets;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A grid that is filled row by row and keeps to the top left. */
public final class GridPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  private int row;

  public GridPanel() {
    super(new GridBagLayout());
  }

  /** Adds a row whose cells keep their size. */
  public GridPanel row(JComponent... cells) {
    return addRow(GridBagConstraints.NONE, 0, cells);
  }

  /** Adds a row whose last cell takes the rest of the width. */
  public GridPanel wide(JComponent... cells) {
    return addRow(GridBagConstraints.HORIZONTAL, 0, cells);
  }

  /** Adds a row whose last cell also takes a share of any spare height. */
  public GridPanel growing(double share, JComponent... cells) {
    return addRow(GridBagConstraints.BOTH, share, cells);
  }

  private GridPanel addRow(int fill, double share, JComponent... cells) {
    for (int column = 0; column < cells.length; column++) {
      boolean last = column == cells.length - 1;
      GridBagConstraints cell = new GridBagConstraints();
      cell.gridx = column;
      cell.gridy = row;
      cell.gridwidth = last ? GridBagConstraints.REMAINDER : 1;
      cell.weightx = last ? 1 : 0;
      cell.weighty = share;
      cell.fill = last ? fill : GridBagConstraints.NONE;
      cell.anchor = share > 0 ? GridBagConstraints.FIRST_LINE_START : GridBagConstraints.LINE_START;
      cell.insets = new Insets(2, 0, 2, last ? 0 : 10);
      add(cells[column], cell);
    }
    row++;
    return this;
  }
}
