package org.sparsedespeckle.ui.widgets;

import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JPanel;

/** Cells of one size, row by row, in as many columns as the width holds. */
public final class Columns extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int GAP = 12;

  public Columns() {
    super(null);
    Resizes.listen(this, this::revalidate);
  }

  /** Asks for the width of one column, and for the height that the present width needs. */
  @Override
  public Dimension getPreferredSize() {
    Dimension cell = cell();
    int rows = (getComponentCount() + columns(cell) - 1) / columns(cell);
    return new Dimension(cell.width, rows * cell.height);
  }

  @Override
  public void doLayout() {
    Dimension cell = cell();
    int columns = columns(cell);
    for (int i = 0; i < getComponentCount(); i++) {
      int x = i % columns * (cell.width + GAP);
      getComponent(i).setBounds(x, i / columns * cell.height, cell.width, cell.height);
    }
  }

  private int columns(Dimension cell) {
    return Math.max(1, (getWidth() + GAP) / (cell.width + GAP));
  }

  private Dimension cell() {
    Dimension cell = new Dimension();
    for (Component child : getComponents()) {
      Dimension size = child.getPreferredSize();
      cell.setSize(Math.max(cell.width, size.width), Math.max(cell.height, size.height));
    }
    return cell;
  }
}
