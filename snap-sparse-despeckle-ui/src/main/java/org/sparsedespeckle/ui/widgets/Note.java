package org.sparsedespeckle.ui.widgets;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/**
 * Plain text that wraps at the width it is given. Unlike a label, it never reads its text as HTML.
 */
public final class Note extends JTextArea {
  public static final Color PROBLEM = new Color(0xd02020);

  private static final long serialVersionUID = 1L;
  private static final int LEAST_WIDTH = 100;

  public Note(String name) {
    JLabel model = new JLabel();
    setName(name);
    setFont(model.getFont());
    setForeground(model.getForeground());
    setBorder(null);
    setOpaque(false);
    setEditable(false);
    setFocusable(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    // Until the first layout, the text counts as one line.
    setSize(Short.MAX_VALUE, 1);
    Resizes.listen(this, this::revalidate);
    if (getCaret() instanceof DefaultCaret caret) {
      // A caret that follows new text would scroll the panel to it.
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(LEAST_WIDTH, super.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }
}
