package org.sparsedespeckle.ui;

import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;

/** The whole panel: parameters, what is wrong with them, and the preview. */
final class DespecklePanel {
  static final int CONTENT_WIDTH = 3 * CropView.SIDE + 16;

  private final Form form;
  private final Note problem = new Note("problem");
  private final PreviewPanel preview = new PreviewPanel();
  private final JComponent component;
  private @Nullable Scene scene;

  DespecklePanel(Runnable onHelp) {
    form = new Form(this::changed, onHelp);
    problem.setForeground(Note.PROBLEM);
    JComponent section = preview.component();
    section.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            preview.setInView(section.isShowing());
          }
        });
    Fold fold = new Fold("Preview", section, true);
    component = new Page(new Rows().row(form.component()).row(problem).row(fold).row(section));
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
  void setScene(@Nullable Scene source) {
    scene = source;
    form.showBands(bandNames());
    changed();
  }

  private List<String> bandNames() {
    return scene == null ? List.of() : scene.bandNames();
  }

  private void changed() {
    Entries entries = form.entries();
    Optional<String> wrong = entries.problem();
    problem.say(wrong.orElse(""));
    if (wrong.isPresent()) {
      preview.suspend("No preview until the parameters are right.");
    } else if (scene == null) {
      preview.suspend("Choose or connect a source product to see a preview.");
    } else if (scene.isClosed()) {
      preview.suspend(Words.CLOSED);
    } else {
      try {
        preview.preview(scene, scene.inputs(entries));
      } catch (BadInputException e) {
        problem.say(String.valueOf(e.getMessage()));
        preview.suspend("No preview of these bands.");
      }
    }
  }
}
