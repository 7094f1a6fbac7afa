package org.sparsedespeckle.ui.widgets;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A plain text field, so that core alone decides what a number is, in every locale. */
public final class NumberEditor extends JTextField implements Editor {
  private static final long serialVersionUID = 1L;

  private String placeholder = "";

  public NumberEditor(Runnable onChange) {
    getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                onChange.run();
              }
            });
  }

  @Override
  public JComponent component() {
    return this;
  }

  @Override
  public String text() {
    return getText();
  }

  @Override
  public void setPlaceholder(String text) {
    placeholder = text;
    getAccessibleContext().setAccessibleDescription(text);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty()) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      g.setColor(Color.GRAY);
      g.drawString(placeholder, getInsets().left, getBaseline(getWidth(), getHeight()));
      g.dispose();
    }
  }
}
