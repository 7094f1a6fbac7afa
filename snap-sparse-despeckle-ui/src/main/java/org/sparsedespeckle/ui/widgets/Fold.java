package org.sparsedespeckle.ui.widgets;

import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** A heading that shows or hides a section. */
public final class Fold extends JCheckBox {
  private static final long serialVersionUID = 1L;

  public Fold(String title, JComponent section, boolean open) {
    super(title, new Arrow(false), open);
    setName(title);
    setSelectedIcon(new Arrow(true));
    setFont(getFont().deriveFont(Font.BOLD));
    section.setVisible(open);
    addItemListener(event -> section.setVisible(isSelected()));
    // Later, so that the page has been laid out anew.
    addActionListener(event -> SwingUtilities.invokeLater(this::makeRoom));
  }

  private void makeRoom() {
    if (isSelected() && SwingUtilities.getAncestorOfClass(Page.class, this) instanceof Page page) {
      page.makeRoom();
    }
  }

  private record Arrow(boolean down) implements Icon {
    private static final int SIDE = 10;

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
      int[] along = {2, 2, SIDE - 2};
      int[] across = {0, SIDE, SIDE / 2};
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setColor(owner.getForeground());
      g.translate(x, y);
      g.fill(down ? new Polygon(across, along, 3) : new Polygon(along, across, 3));
      g.dispose();
    }

    @Override
    public int getIconWidth() {
      return SIDE;
    }

    @Override
    public int getIconHeight() {
      return SIDE;
    }
  }
}
