package org.sparsedespeckle.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/**
 * Scrolls its content with one set of scroll bars wherever it is put: the operator dialog wraps a
 * panel in a scroll pane of its own, and Graph Builder does not.
 */
final class Page extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int STEP = 16;

  Page(JComponent content) {
    super(new BorderLayout());
    JPanel top = new JPanel(new BorderLayout());
    top.add(content, BorderLayout.NORTH);
    JScrollPane scroller = new JScrollPane(top);
    int barWidth = scroller.getVerticalScrollBar().getPreferredSize().width;
    top.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, barWidth));
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(STEP);
    add(scroller);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return true;
  }
}
