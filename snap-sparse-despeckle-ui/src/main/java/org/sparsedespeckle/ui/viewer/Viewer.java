package org.sparsedespeckle.ui.viewer;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import javax.swing.BoundedRangeModel;
import javax.swing.Box;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.ui.preview.Picture;
import org.sparsedespeckle.ui.widgets.Resizes;

/**
 * Before, after and ratio side by side, with the scroll bars that move their common crop. The crop
 * is as large as a picture has room.
 */
final class Viewer {
  private static final int GAP = 4;

  private final BoundedRangeModel columns = new DefaultBoundedRangeModel(0, 0, 0, 0);
  private final BoundedRangeModel rows = new DefaultBoundedRangeModel(0, 0, 0, 0);
  private final CropView before = new CropView("before", columns, rows);
  private final CropView after = new CropView("after", columns, rows);
  private final CropView ratio = new CropView("ratio", columns, rows);
  private final List<CropView> views = List.of(before, after, ratio);
  private final JLabel ratioCaption = new JLabel("Ratio");
  private final JPanel panel = new JPanel(new BorderLayout());

  Viewer(Runnable onMove) {
    before.setToolTipText("Drag to move the crop.");
    after.setToolTipText("What the run will give, on the same stretch.");
    ratio.setToolTipText("Before over after. It should look like pure speckle, with a mean of 1.");
    JScrollBar across = scrollBar("columns", JScrollBar.HORIZONTAL, columns, onMove);
    JScrollBar down = scrollBar("rows", JScrollBar.VERTICAL, rows, onMove);
    JPanel captions = sideBySide(List.of(new JLabel("Before"), new JLabel("After"), ratioCaption));
    panel.add(clearOf(down, captions), BorderLayout.NORTH);
    panel.add(sideBySide(views), BorderLayout.CENTER);
    panel.add(down, BorderLayout.EAST);
    panel.add(clearOf(down, across), BorderLayout.SOUTH);
    Resizes.listen(before, this::resize);
  }

  JComponent component() {
    return panel;
  }

  Region crop() {
    return new Region(columns.getValue(), rows.getValue(), columns.getExtent(), rows.getExtent());
  }

  /** Centres the crop in an image of a new size. In one of the same size it stays where it is. */
  void fit(Region image) {
    if (image.width() != columns.getMaximum() || image.height() != rows.getMaximum()) {
      place(columns, image.width() / 2, before.getWidth(), image.width());
      place(rows, image.height() / 2, before.getHeight(), image.height());
      clear();
    }
  }

  void show(Picture picture) {
    before.show(picture.before(), picture.crop());
    after.show(picture.after(), picture.crop());
    ratio.show(picture.ratio(), picture.crop());
    ratioCaption.setText(
        picture.meanRatio().isPresent()
            ? String.format(Locale.ROOT, "Ratio (mean %.2f)", picture.meanRatio().getAsDouble())
            : "Ratio (no data here)");
  }

  void markStale() {
    views.forEach(CropView::markStale);
    ratioCaption.setText("Ratio");
  }

  void clear() {
    views.forEach(CropView::clear);
    ratioCaption.setText("Ratio");
  }

  private void resize() {
    place(columns, centre(columns), before.getWidth(), columns.getMaximum());
    place(rows, centre(rows), before.getHeight(), rows.getMaximum());
  }

  private static int centre(BoundedRangeModel range) {
    return range.getValue() + range.getExtent() / 2;
  }

  /** Before the first layout there is no room, and the crop has its least size. */
  private static void place(BoundedRangeModel range, int centre, int room, int length) {
    int extent = Math.min(Math.max(room, CropView.LEAST_SIDE), length);
    int start = Math.max(0, Math.min(centre - extent / 2, length - extent));
    range.setRangeProperties(start, extent, 0, length, false);
  }

  private JScrollBar scrollBar(
      String name, int orientation, BoundedRangeModel range, Runnable onMove) {
    JScrollBar bar = new JScrollBar(orientation);
    bar.setName(name);
    bar.setModel(range);
    bar.setUnitIncrement(CropView.LEAST_SIDE / 2);
    range.addChangeListener(
        event -> {
          bar.setBlockIncrement(range.getExtent());
          views.forEach(CropView::repaint);
          onMove.run();
        });
    return bar;
  }

  private static JPanel sideBySide(List<? extends JComponent> cells) {
    JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
    cells.forEach(row::add);
    return row;
  }

  private static JPanel clearOf(JScrollBar verticalBar, JComponent content) {
    JPanel row = new JPanel(new BorderLayout());
    row.add(content, BorderLayout.CENTER);
    row.add(Box.createHorizontalStrut(verticalBar.getPreferredSize().width), BorderLayout.EAST);
    return row;
  }
}
