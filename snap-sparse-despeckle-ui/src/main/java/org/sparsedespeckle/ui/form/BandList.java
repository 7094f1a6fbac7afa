package org.sparsedespeckle.ui.form;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.UIManager;
import org.sparsedespeckle.ui.widgets.Columns;
import org.sparsedespeckle.ui.widgets.Note;
import org.sparsedespeckle.ui.widgets.Sheet;

/**
 * The product's bands, to tick. A ticked band stays listed when the product lacks it: dropping it
 * would silently turn "this band" into "every band".
 */
final class BandList {
  private static final int WIDTH = 380;
  private static final int LEAST_ROWS = 5;

  private final Columns boxes = new Columns();
  private final JScrollPane scroller = new JScrollPane(new Sheet(boxes));
  private final List<String> ticked = new ArrayList<>();
  private final Runnable onChange;

  BandList(Runnable onChange) {
    this.onChange = onChange;
    int rowHeight = new JCheckBox("Band").getPreferredSize().height;
    boxes.setBackground(UIManager.getColor("List.background"));
    scroller.setPreferredSize(new Dimension(WIDTH, LEAST_ROWS * rowHeight + 6));
    scroller.setMinimumSize(scroller.getPreferredSize());
    scroller.setName(Entries.BANDS);
    scroller.getVerticalScrollBar().setUnitIncrement(rowHeight);
  }

  JComponent component() {
    return scroller;
  }

  List<String> ticked() {
    return List.copyOf(ticked);
  }

  void show(List<String> available, List<String> named) {
    ticked.clear();
    named.stream().map(name -> spelling(name, available)).distinct().forEach(ticked::add);
    Set<String> listed = new LinkedHashSet<>(ticked);
    listed.removeAll(available);
    listed.addAll(available);
    List<String> order = List.copyOf(listed);
    boxes.removeAll();
    for (String name : order) {
      JCheckBox box = new JCheckBox();
      box.putClientProperty("html.disable", true);
      box.setText(name);
      box.setName("band " + name);
      box.setOpaque(false);
      box.setSelected(ticked.contains(name));
      if (!available.isEmpty() && !available.contains(name)) {
        box.setForeground(Note.PROBLEM);
      }
      box.addItemListener(event -> toggle(name, order));
      boxes.add(box);
    }
    boxes.revalidate();
    boxes.repaint();
  }

  /** SNAP ignores the letter case of band names. */
  private static String spelling(String name, List<String> available) {
    return available.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  private void toggle(String name, List<String> order) {
    if (!ticked.remove(name)) {
      ticked.add(name);
      ticked.sort((a, b) -> Integer.compare(order.indexOf(a), order.indexOf(b)));
    }
    onChange.run();
  }
}
