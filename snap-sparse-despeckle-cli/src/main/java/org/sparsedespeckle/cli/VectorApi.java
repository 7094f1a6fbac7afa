package org.sparsedespeckle.cli;

/**
 * Adds the Vector API to the running JVM.
 *
 * <p>With {@code --add-modules}, every run would begin with a warning that no option turns off. The
 * JDK's own loader prints none. It is internal, and the jar's manifest grants access to it.
 */
final class VectorApi {
  private VectorApi() {}

  /** Where this fails, the plain kernels give the same pixels a little later. */
  static void enable() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // This runtime lacks the module, or was not started from the jar.
    }
  }
}
