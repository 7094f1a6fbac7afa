package org.sparsedespeckle.ui.widgets;

import java.awt.Component;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;

/** Tells of a component's new size. */
public final class Resizes {
  private Resizes() {}

  /** Runs an action after each layout that has resized the component. */
  public static void listen(Component component, Runnable action) {
    component.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            action.run();
          }
        });
  }
}
