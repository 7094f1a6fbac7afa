package org.sparsedespeckle.ui.widgets;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/**
 * Scrolls its content with one set of scroll bars wherever it is put: the operator dialog wraps a
 * panel in a scroll pane of its own, and Graph Builder does not.
 */
public final class Page extends Sheet {
  static final int OPENING_WIDTH = 680;

  private static final long serialVersionUID = 1L;

  /** The room for Graph Builder's tabs in which the halves fit side by side. */
  private static final int TABS_WIDTH = Halves.BESIDE_WIDTH + 100;

  private static final int TABS_HEIGHT = 450;

  private final JScrollPane scroller;
  private final int spareHeight;
  private boolean shownBefore;

  /** Makes a page that opens {@code spareHeight} taller than its content must be. */
  public Page(JComponent content, int spareHeight) {
    this(new JScrollPane(new Sheet(content)), spareHeight);
    content.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
  }

  private Page(JScrollPane scroller, int spareHeight) {
    super(scroller);
    this.scroller = scroller;
    this.spareHeight = spareHeight;
    scroller.setBorder(BorderFactory.createEmptyBorder());
    addHierarchyListener(
        event -> {
          if (!shownBefore && isShowing()) {
            shownBefore = true;
            SwingUtilities.invokeLater(this::widenUnderGraph);
          }
        });
  }

  /**
   * Graph Builder opens narrow, and leaves a page too little height for one half above the other.
   */
  private void widenUnderGraph() {
    Window window = SwingUtilities.getWindowAncestor(this);
    if (window != null
        && SwingUtilities.getAncestorOfClass(JSplitPane.class, this) instanceof JSplitPane split) {
      // The page itself has no size yet if its tab was only in front for a moment.
      Dimension tabs = split.getBottomComponent().getSize();
      if (tabs.height < getPreferredSize().height) {
        grow(window, TABS_WIDTH - tabs.width, TABS_HEIGHT - tabs.height);
      }
    }
  }

  /** Makes the window taller by what the content lacks, as far as the screen allows. */
  void makeRoom() {
    Window window = SwingUtilities.getWindowAncestor(this);
    if (window != null) {
      JViewport port = scroller.getViewport();
      grow(window, 0, port.getViewSize().height - port.getHeight());
    }
  }

  /** Enlarges the window, and keeps any divider in place so that the gain is this page's. */
  private void grow(Window window, int wider, int taller) {
    Rectangle room = window.getGraphicsConfiguration().getBounds();
    Insets bars = getToolkit().getScreenInsets(window.getGraphicsConfiguration());
    room.translate(bars.left, bars.top);
    room.setSize(room.width - bars.left - bars.right, room.height - bars.top - bars.bottom);
    Rectangle bounds = grown(window.getBounds(), wider, taller, room);
    JSplitPane split = (JSplitPane) SwingUtilities.getAncestorOfClass(JSplitPane.class, this);
    int divider = split == null ? 0 : split.getDividerLocation();
    window.setBounds(bounds);
    window.validate();
    if (split != null) {
      split.setDividerLocation(divider);
    }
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
    return new Dimension(Math.max(least.width, OPENING_WIDTH), least.height + spareHeight);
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
