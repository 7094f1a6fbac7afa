package org.sparsedespeckle.ui;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.form.ParameterForm;
import org.sparsedespeckle.ui.preview.Phrases;
import org.sparsedespeckle.ui.source.PreviewSource;
import org.sparsedespeckle.ui.viewer.PreviewPanel;
import org.sparsedespeckle.ui.viewer.ReportView;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Page;

/**
 * The whole panel: the parameters, and beside them the preview and the report. It is wide and low
 * because Graph Builder puts it under the graph.
 */
final class DespecklePanel {
  private static final int GAP = 12;

  private final ParameterForm form;
  private final ReportView report = new ReportView();
  private final PreviewPanel preview = new PreviewPanel(report);
  private final JComponent component;
  private @Nullable PreviewSource source;

  DespecklePanel(Runnable onHelp, boolean polarimetric) {
    form = new ParameterForm(this::changed, onHelp, polarimetric);
    JComponent section = preview.component();
    section.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            preview.setInView(section.isShowing());
          }
        });
    JCheckBox wanted = new JCheckBox("Preview", true);
    wanted.setName("Preview");
    wanted.addItemListener(event -> section.setVisible(wanted.isSelected()));
    JPanel halves = new JPanel(new BorderLayout(GAP, 0));
    halves.add(form.component(), BorderLayout.LINE_START);
    halves.add(new GridPanel().row(wanted).growing(3, section).growing(1, report.component()));
    component = new Page(halves);
    show(Entries.from(Map.of()));
  }

  JComponent component() {
    return component;
  }

  Entries entries() {
    return form.entries();
  }

  void show(Entries entries) {
    form.show(entries, bandNames());
  }

  /** Changes the source product and keeps what the user has entered. */
  void setSource(@Nullable PreviewSource source) {
    this.source = source;
    form.showBands(bandNames());
    changed();
  }

  private List<String> bandNames() {
    return source == null ? List.of() : source.bandNames();
  }

  private void changed() {
    Entries entries = form.entries();
    Optional<String> wrong = entries.problem();
    if (wrong.isPresent()) {
      refuse(wrong.get());
    } else if (source == null) {
      preview.suspend("Choose or connect a source product to see a preview.");
    } else if (source.isClosed()) {
      preview.suspend(Phrases.CLOSED);
    } else {
      try {
        preview.preview(source, entries.order());
      } catch (BadInputException e) {
        refuse(String.valueOf(e.getMessage()));
      }
    }
  }

  private void refuse(String problem) {
    preview.suspend("No preview until the problem below is solved.");
    report.showProblem(problem);
  }
}
