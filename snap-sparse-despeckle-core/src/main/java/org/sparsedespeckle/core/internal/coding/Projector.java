package org.sparsedespeckle.core.internal.coding;

/**
 * The inner products of one vector with each patch of a group. Not thread-safe.
 *
 * <p>Every implementation adds a sum's terms in index order and fuses none, so all give the same
 * bits.
 */
public interface Projector {
  /** Patches are taken this many at a time. */
  int BLOCK = 8;

  /**
   * Returns the Vector API's kernel if it gains and the JVM has that module, else the plain one.
   */
  static Projector fastest(int capacity, int pixels) {
    if (capacity > 2 * BLOCK) {
      try {
        return Class.forName(Projector.class.getPackageName() + ".VectorProjector")
            .asSubclass(Projector.class)
            .getConstructor(int.class, int.class)
            .newInstance(capacity, pixels);
      } catch (ReflectiveOperationException | LinkageError unusable) {
        // The JVM lacks the module, or a later one has changed the incubating API.
        return new PlainProjector();
      }
    }
    return new PlainProjector();
  }

  /** Returns the room that the products with {@code size} patches need. */
  static int padded(int size) {
    return (size + 2 * BLOCK - 1) / (2 * BLOCK) * (2 * BLOCK);
  }

  /** Takes the first {@code size} patches, which must not change until the next load. */
  void load(float[][] patches, int size);

  /** Writes each patch's inner product with a vector into an array of {@link #padded} length. */
  void project(float[] vector, float[] out);
}
