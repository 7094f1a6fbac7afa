package org.sparsedespeckle.ui;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** Finds components by name, and runs steps of a test on the event thread. */
final class Widgets {
  private Widgets() {}

  static Stream<Component> all(Component root) {
    Stream<Component> below =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(Widgets::all)
            : Stream.empty();
    return Stream.concat(Stream.of(root), below);
  }

  static <T> T find(Component root, String name, Class<T> type) {
    return type.cast(all(root).filter(c -> name.equals(c.getName())).findFirst().orElseThrow());
  }

  static boolean isUnfolded(Component component) {
    return component == null || (component.isVisible() && isUnfolded(component.getParent()));
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeAndWait(task);
    return task.get();
  }
}
