package org.sparsedespeckle.ui;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Finds components by name, and runs steps of a test on the event thread. */
public final class Widgets {
  private Widgets() {}

  public static Stream<Component> all(Component root) {
    Stream<Component> below =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(Widgets::all)
            : Stream.empty();
    return Stream.concat(Stream.of(root), below);
  }

  public static <T> T find(Component root, String name, Class<T> type) {
    return type.cast(all(root).filter(c -> name.equals(c.getName())).findFirst().orElseThrow());
  }

  /** Gives a component a size, and lays it out until text has wrapped and columns have settled. */
  public static void resize(Component root, int width, int height) throws Exception {
    for (int round = 0; round < 4; round++) {
      SwingUtilities.invokeAndWait(
          () -> {
            root.setSize(width, height);
            all(root).forEach(Component::invalidate);
            all(root).forEach(Component::doLayout);
          });
    }
  }

  static boolean isUnfolded(Component component) {
    return component == null || (component.isVisible() && isUnfolded(component.getParent()));
  }

  public static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeAndWait(task);
    return task.get();
  }
}
