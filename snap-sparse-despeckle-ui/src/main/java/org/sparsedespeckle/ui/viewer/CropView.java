package org.sparsedespeckle.ui.viewer;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.BoundedRangeModel;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;

/** One picture of the crop, pixel for pixel. Dragging it moves the crop. */
final class CropView extends JComponent {
  static final int LEAST_SIDE = 112;

  private static final long serialVersionUID = 1L;
  private static final Color NO_DATA = new Color(0x8fa3b8);
  private static final Color VEIL = new Color(0x808fa3b8, true);

  private final transient BoundedRangeModel columns;
  private final transient BoundedRangeModel rows;
  private final Point origin = new Point();
  private transient @Nullable BufferedImage image;
  private boolean stale;

  CropView(String name, BoundedRangeModel columns, BoundedRangeModel rows) {
    this.columns = columns;
    this.rows = rows;
    setName(name);
    setPreferredSize(new Dimension(LEAST_SIDE, LEAST_SIDE));
    setMinimumSize(getPreferredSize());
    setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
    Drag drag = new Drag();
    addMouseListener(drag);
    addMouseMotionListener(drag);
  }

  void show(BufferedImage picture, Region crop) {
    image = picture;
    origin.setLocation(crop.x(), crop.y());
    stale = false;
    repaint();
  }

  /** Veils the picture until the next one comes. It still follows the crop. */
  void markStale() {
    stale = true;
    repaint();
  }

  void clear() {
    image = null;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(NO_DATA);
    g.fillRect(0, 0, columns.getExtent(), rows.getExtent());
    if (image != null) {
      g.drawImage(image, origin.x - columns.getValue(), origin.y - rows.getValue(), null);
    }
    if (stale) {
      g.setColor(VEIL);
      g.fillRect(0, 0, columns.getExtent(), rows.getExtent());
    }
  }

  private final class Drag extends MouseAdapter {
    private final Point held = new Point();

    @Override
    public void mousePressed(MouseEvent event) {
      held.setLocation(columns.getValue() + event.getX(), rows.getValue() + event.getY());
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      columns.setValue(held.x - event.getX());
      rows.setValue(held.y - event.getY());
    }
  }
}
