package org.sparsedespeckle.ui.widgets;

import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** A box that is ticked for the text "true", and otherwise empty. */
public final class SwitchEditor implements Editor {
  private final JCheckBox box = new JCheckBox();
  private final Runnable onChange;
  private String text = "";

  public SwitchEditor(Runnable onChange) {
    this.onChange = onChange;
    box.addActionListener(event -> setText(box.isSelected() ? "true" : ""));
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    return text;
  }

  /** Keeps any other text until the next click, so that a wrong value can be pointed out. */
  @Override
  public void setText(String value) {
    text = value;
    box.setSelected(Boolean.parseBoolean(value));
    onChange.run();
  }

  /** An unticked box shows that it is off. */
  @Override
  public void setPlaceholder(String placeholder) {}
}
