package org.sparsedespeckle.ui.viewer;

import java.awt.Point;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Report;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Note;

/** What a run will do with each band, or why it cannot start. Its size is that of a few lines. */
public final class ReportView {
  private static final int ROWS = 5;

  private final JLabel heading = new JLabel();
  private final Note text = new Note("report");
  private final JScrollPane scroller = new JScrollPane(text);
  private final JComponent component = new GridPanel().row(heading).growing(1, scroller);

  public ReportView() {
    heading.setName("reportHeading");
    text.setRows(ROWS);
    text.setFocusable(true);
    text.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    scroller.setMinimumSize(scroller.getPreferredSize());
  }

  public JComponent component() {
    return component;
  }

  public void showProblem(String problem) {
    show("What is wrong:", problem);
    text.setForeground(Note.PROBLEM);
  }

  void clear() {
    show("What a run will do:", "");
  }

  void showPlan(Plan plan) {
    show("What a run will do, going by the bands' names and units:", join(plan.describe(0)));
  }

  void showRun(Run run) {
    show("What a run will do, as measured:", join(run.report().get(0)));
  }

  /** Notes come first, or those of a long stack would be out of sight. */
  private static String join(List<Report.Line> lines) {
    return lines.stream()
        .sorted(Comparator.comparing(line -> !line.note()))
        .map(Report.Line::toString)
        .collect(Collectors.joining("\n"));
  }

  /** The same lines again, as after a move of the crop, keep their scroll position. */
  private void show(String title, String lines) {
    heading.setText(title);
    text.setForeground(heading.getForeground());
    if (!lines.equals(text.getText())) {
      text.setText(lines);
      scroller.getViewport().setViewPosition(new Point());
    }
  }
}
