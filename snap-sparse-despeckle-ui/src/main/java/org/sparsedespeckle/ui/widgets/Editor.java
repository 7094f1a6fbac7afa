package org.sparsedespeckle.ui.widgets;

import javax.swing.JComponent;

/** A component that edits text. */
public interface Editor {
  JComponent component();

  String text();

  void setText(String text);

  /** Sets what is shown while the text is empty. */
  void setPlaceholder(String placeholder);
}
