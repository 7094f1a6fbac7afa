package org.sparsedespeckle.ui.widgets;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;

/**
 * Scrolls its content with one set of scroll bars wherever it is put: the operator dialog wraps a
 * panel in a scroll pane of its own, and Graph Builder does not.
 */
public final class Page extends Sheet {
  private static final long serialVersionUID = 1L;
  private static final int OPENING_WIDTH = 960;
  private static final int OPENING_HEIGHT = 400;

  private boolean shownBefore;

  public Page(JComponent content) {
    super(scrolling(content));
    // Later, because Graph Builder brings each tab to the front for a moment as it loads a graph.
    addHierarchyListener(event -> SwingUtilities.invokeLater(this::makeRoom));
  }

  private static JScrollPane scrolling(JComponent content) {
    content.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    JScrollPane scroller = new JScrollPane(new Sheet(content));
    scroller.setBorder(BorderFactory.createEmptyBorder());
    return scroller;
  }

  /**
   * Graph Builder and Batch Processing size their windows before they have a page, so it takes what
   * it lacks when it is first shown. Graph Builder is tall already, and its graph gives the height.
   */
  private void makeRoom() {
    Window window = SwingUtilities.getWindowAncestor(this);
    if (shownBefore || window == null || !isShowing()) {
      return;
    }
    shownBefore = true;
    window.validate();
    int wider = getPreferredSize().width - getWidth();
    int taller = Math.max(0, getPreferredSize().height - getHeight());
    if (SwingUtilities.getAncestorOfClass(JSplitPane.class, this) instanceof JSplitPane split) {
      split.setDividerLocation(Math.max(0, split.getDividerLocation() - taller));
      taller = 0;
    }
    Rectangle room = window.getGraphicsConfiguration().getBounds();
    Insets bars = getToolkit().getScreenInsets(window.getGraphicsConfiguration());
    room.translate(bars.left, bars.top);
    room.setSize(room.width - bars.left - bars.right, room.height - bars.top - bars.bottom);
    window.setBounds(grown(window.getBounds(), wider, taller, room));
    window.validate();
  }

  /** Returns bounds that have gained what a room allows, and have moved only to stay in it. */
  static Rectangle grown(Rectangle bounds, int wider, int taller, Rectangle room) {
    Rectangle larger = new Rectangle(bounds);
    if (wider > 0 && room.width > bounds.width) {
      larger.width = Math.min(bounds.width + wider, room.width);
      larger.x = Math.min(bounds.x, room.x + room.width - larger.width);
    }
    if (taller > 0 && room.height > bounds.height) {
      larger.height = Math.min(bounds.height + taller, room.height);
      larger.y = Math.min(bounds.y, room.y + room.height - larger.height);
    }
    return larger;
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension least = super.getPreferredSize();
    return new Dimension(
        Math.max(least.width, OPENING_WIDTH), Math.max(least.height, OPENING_HEIGHT));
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
