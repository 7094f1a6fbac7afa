package org.sparsedespeckle.ui.widgets;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * Two parts, of which the second gets most of any spare room. It stands below the first, or beside
 * it where the room is wide and low, as under Graph Builder's graph.
 */
public final class Halves extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int FIRST_WIDTH = 540;

  /** The least width at which the parts stand side by side. */
  static final int BESIDE_WIDTH = 2 * FIRST_WIDTH;

  private static final int SECOND_SHARE = 4;
  private static final int GAP = 16;

  private final GridBagLayout grid = new GridBagLayout();
  private final JComponent first;
  private final JComponent second;

  public Halves(JComponent first, JComponent second) {
    this.first = first;
    this.second = second;
    setLayout(grid);
    add(first);
    add(second);
    arrange(new Dimension(), true);
  }

  /**
   * Arranges the parts for the room in view.
   *
   * @param secondGrows false while the second part has no use for spare room
   */
  public void arrange(Dimension room, boolean secondGrows) {
    boolean beside = secondGrows && room.width >= Math.max(BESIDE_WIDTH, 2 * room.height);
    grid.columnWidths = new int[] {beside ? FIRST_WIDTH : 0};
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.BOTH;
    cell.gridx = 0;
    cell.gridy = 0;
    cell.weightx = beside ? 0 : 1;
    cell.weighty = 1;
    grid.setConstraints(first, cell);
    cell.gridx = beside ? 1 : 0;
    cell.gridy = beside ? 0 : 1;
    cell.weightx = 1;
    cell.weighty = secondGrows ? SECOND_SHARE : 0;
    cell.insets = new Insets(0, beside ? GAP : 0, 0, 0);
    grid.setConstraints(second, cell);
    revalidate();
  }
}
