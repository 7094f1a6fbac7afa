package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.Optional;

/** Loads the kernels that need {@code jdk.incubator.vector}, if the JVM was started with it. */
public final class VectorApi {
  private static final boolean PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private VectorApi() {}

  /** Returns a new {@code VectorX} for an interface {@code X}, made from whole numbers. */
  public static <T> Optional<T> kernel(Class<T> type, Integer... arguments) {
    if (!PRESENT) {
      return Optional.empty();
    }
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, int.class);
    try {
      return Optional.of(
          Class.forName(type.getPackageName() + ".Vector" + type.getSimpleName())
              .asSubclass(type)
              .getConstructor(types)
              .newInstance((Object[]) arguments));
    } catch (ReflectiveOperationException | LinkageError unusable) {
      // The API is incubating, so a later JVM may change it. The plain kernel gives the same bits.
      return Optional.empty();
    }
  }
}
