package org.sparsedespeckle.formats.disk;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;

/** Closes many files at once. */
public final class Resources {
  private Resources() {}

  /** Closes all in their order, even if some fail, and then throws the first failure. */
  public static void close(Collection<? extends Closeable> all) throws IOException {
    IOException first = null;
    for (Closeable one : all) {
      try {
        one.close();
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
