package org.sparsedespeckle.ui;

import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.form.ParameterForm;
import org.sparsedespeckle.ui.preview.Phrases;
import org.sparsedespeckle.ui.source.PreviewSource;
import org.sparsedespeckle.ui.viewer.PreviewPanel;
import org.sparsedespeckle.ui.widgets.Fold;
import org.sparsedespeckle.ui.widgets.GridPanel;
import org.sparsedespeckle.ui.widgets.Halves;
import org.sparsedespeckle.ui.widgets.Note;
import org.sparsedespeckle.ui.widgets.Page;
import org.sparsedespeckle.ui.widgets.Resizes;

/** The whole panel: parameters, what is wrong with them, and the preview. */
final class DespecklePanel {
  private static final int SPARE_HEIGHT = 150;

  private final ParameterForm form;
  private final Note problem = new Note("problem");
  private final PreviewPanel preview = new PreviewPanel();
  private final JComponent component;
  private @Nullable PreviewSource source;

  DespecklePanel(Runnable onHelp, boolean polarimetric) {
    form = new ParameterForm(this::changed, onHelp, polarimetric);
    problem.setForeground(Note.PROBLEM);
    JComponent section = preview.component();
    section.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            preview.setInView(section.isShowing());
          }
        });
    Fold fold = new Fold("Preview", section, true);
    Halves halves =
        new Halves(
            new GridPanel().growing(1, form.component()).wide(problem),
            new GridPanel().row(fold).growing(1, section));
    component = new Page(halves, SPARE_HEIGHT);
    Runnable arrange = () -> halves.arrange(component.getSize(), fold.isSelected());
    Resizes.listen(component, arrange);
    fold.addItemListener(event -> arrange.run());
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
    problem.say(wrong.orElse(""));
    if (wrong.isPresent()) {
      preview.suspend("No preview until the parameters are right.");
    } else if (source == null) {
      preview.suspend("Choose or connect a source product to see a preview.");
    } else if (source.isClosed()) {
      preview.suspend(Phrases.CLOSED);
    } else {
      try {
        preview.preview(source, entries.order());
      } catch (BadInputException e) {
        problem.say(String.valueOf(e.getMessage()));
        preview.suspend("No preview of these bands.");
      }
    }
  }
}
