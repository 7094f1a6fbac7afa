package org.sparsedespeckle.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/**
 * Scrolls its content with one set of scroll bars wherever it is put: the operator dialog wraps a
 * panel in a scroll pane of its own, and Graph Builder does not.
 */
final class Page extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int STEP = 16;

  private final JScrollPane scroller;

  Page(JComponent content) {
    super(new BorderLayout());
    JPanel top = new JPanel(new BorderLayout());
    top.add(content, BorderLayout.NORTH);
    scroller = new JScrollPane(top);

    top.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 2));
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(STEP);
    add(scroller);
  }

  /** Makes the window taller by what the content lacks, as far as the screen allows. */
  void makeRoom() {
    Window window = SwingUtilities.getWindowAncestor(this);
    int lacking = scroller.getViewport().getViewSize().height - scroller.getViewport().getHeight();
    if (window == null || lacking <= 0) {
      return;
    }
    Rectangle screen = window.getGraphicsConfiguration().getBounds();
    Insets bars = getToolkit().getScreenInsets(window.getGraphicsConfiguration());
    int room = screen.height - bars.top - bars.bottom;
    int height = Math.min(window.getHeight() + lacking, room);
    if (height > window.getHeight()) {
      int y = Math.min(window.getY(), screen.y + bars.top + room - height);
      window.setBounds(window.getX(), y, window.getWidth(), height);
    }
  }

  /** Leaves room for the vertical bar, which would otherwise bring on a horizontal one. */
  @Override
  public Dimension getPreferredSize() {
    Dimension size = super.getPreferredSize();
    size.width += scroller.getVerticalScrollBar().getPreferredSize().width;
    return size;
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
