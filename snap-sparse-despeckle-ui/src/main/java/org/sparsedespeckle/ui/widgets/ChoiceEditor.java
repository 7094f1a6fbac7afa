package org.sparsedespeckle.ui.widgets;

import java.awt.Component;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;

/** A drop-down list of words, which are never read as HTML. */
public final class ChoiceEditor extends JComboBox<String> implements Editor {
  private static final long serialVersionUID = 1L;

  private String placeholder = "";

  public ChoiceEditor(List<String> choices, boolean mayBeEmpty, Runnable onChange) {
    setRenderer(new Renderer());
    if (mayBeEmpty) {
      addItem("");
    }
    choices.forEach(this::addItem);
    addActionListener(event -> onChange.run());
  }

  /** Replaces the choices without reporting a change. The chosen one stays if it is among them. */
  public void setChoices(List<String> choices) {
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(choices.toArray(String[]::new));
    if (choices.contains(text())) {
      model.setSelectedItem(text());
    }
    setModel(model);
  }

  @Override
  public JComponent component() {
    return this;
  }

  @Override
  public String text() {
    return getSelectedItem() instanceof String text ? text : "";
  }

  /** Shows the text even if it is none of the choices, so that a wrong value can be pointed out. */
  @Override
  public void setText(String text) {
    getModel().setSelectedItem(text);
  }

  @Override
  public void setPlaceholder(String text) {
    placeholder = text;
    repaint();
  }

  private final class Renderer extends DefaultListCellRenderer {
    private static final long serialVersionUID = 1L;

    Renderer() {
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
      String text = value instanceof String word && !word.isEmpty() ? word : placeholder;
      return super.getListCellRendererComponent(
          list, text.isEmpty() ? " " : text, index, selected, focused);
    }
  }
}
