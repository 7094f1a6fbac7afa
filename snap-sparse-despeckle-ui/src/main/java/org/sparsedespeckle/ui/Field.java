package org.sparsedespeckle.ui;

import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.sparsedespeckle.core.Parameter;

/** The label and editor of one parameter. Empty text leaves the value to the preset or the data. */
final class Field {
  private static final int EDITOR_WIDTH = 170;

  /** A component that edits text. */
  interface Editor {
    JComponent component();

    String text();

    void setText(String text);

    /** Sets what is shown while the text is empty. */
    void setPlaceholder(String placeholder);
  }

  private final JLabel label;
  private final Editor editor;

  Field(Parameter parameter, Runnable onChange) {
    editor =
        parameter.choices().isEmpty()
            ? new NumberEditor(onChange)
            : new ChoiceEditor(parameter.choices(), parameter != Parameter.PRESET, onChange);
    JComponent component = editor.component();
    component.setName(parameter.key());
    component.setToolTipText(Words.tooltip(parameter));
    component.setPreferredSize(new Dimension(EDITOR_WIDTH, component.getPreferredSize().height));
    label = new JLabel(Words.label(parameter) + ":");
    label.setLabelFor(component);
    label.setToolTipText(Words.tooltip(parameter));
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
