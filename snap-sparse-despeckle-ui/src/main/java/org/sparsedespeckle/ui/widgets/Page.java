package org.sparsedespeckle.ui.widgets;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;

/**
 * Scrolls its content with one set of scroll bars wherever it is put: the operator dialog wraps a
 * panel in a scroll pane of its own, and Graph Builder does not.
 */
public final class Page extends Sheet {
  static final int OPENING_WIDTH = 680;

  private static final long serialVersionUID = 1L;

  private final JScrollPane scroller;
  private final int spareHeight;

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
