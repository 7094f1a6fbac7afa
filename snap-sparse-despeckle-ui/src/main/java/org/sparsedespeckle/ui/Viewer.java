package org.sparsedespeckle.ui;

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

/** Before, after and ratio side by side, with the scroll bars that move their common crop. */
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
      centre(columns, image.width());
      centre(rows, image.height());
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

  private static void centre(BoundedRangeModel range, int length) {
    int extent = Math.min(CropView.SIDE, length);
    range.setRangeProperties((length - extent) / 2, extent, 0, length, false);
  }

  private static JScrollBar scrollBar(
      String name, int orientation, BoundedRangeModel range, Runnable onMove) {
    JScrollBar bar = new JScrollBar(orientation);
    bar.setName(name);
    bar.setModel(range);
    bar.setUnitIncrement(CropView.SIDE / 4);
    bar.setBlockIncrement(CropView.SIDE);
    range.addChangeListener(event -> onMove.run());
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
