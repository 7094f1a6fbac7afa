package org.sparsedespeckle.ui.form;

import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.ui.widgets.ChoiceEditor;
import org.sparsedespeckle.ui.widgets.Editor;
import org.sparsedespeckle.ui.widgets.Note;
import org.sparsedespeckle.ui.widgets.NumberEditor;
import org.sparsedespeckle.ui.widgets.SwitchEditor;

/** The label and editor of one parameter. Empty text leaves the value to the preset or the data. */
final class Field {
  private static final int EDITOR_WIDTH = 160;

  private final JLabel label;
  private final Editor editor;

  Field(Parameter parameter, Runnable onChange) {
    editor = editor(parameter, onChange);
    JComponent component = editor.component();
    component.setName(parameter.key());
    component.setToolTipText(Captions.tooltip(parameter));
    if (!(editor instanceof SwitchEditor)) {
      component.setPreferredSize(new Dimension(EDITOR_WIDTH, component.getPreferredSize().height));
      component.setMinimumSize(component.getPreferredSize());
    }
    label = new JLabel(Captions.label(parameter) + ":");
    label.setLabelFor(component);
    label.setToolTipText(Captions.tooltip(parameter));
  }

  private static Editor editor(Parameter parameter, Runnable onChange) {
    if (parameter == Parameter.JOINT) {
      return new SwitchEditor(onChange);
    }
    return parameter.choices().isEmpty()
        ? new NumberEditor(onChange)
        : new ChoiceEditor(parameter.choices(), parameter != Parameter.PRESET, onChange);
  }

  JLabel label() {
    return label;
  }

  Editor editor() {
    return editor;
  }

  void markWrong(boolean wrong) {
    label.setForeground(wrong ? Note.PROBLEM : new JLabel().getForeground());
    // The FlatLaf look and feel draws this outline. Others ignore it.
    editor.component().putClientProperty("JComponent.outline", wrong ? "error" : null);
  }
}
