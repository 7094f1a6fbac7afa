package org.sparsedespeckle.cli.io;

import java.util.Optional;
import org.sparsedespeckle.core.SampleSource;

/** One band of an open {@link ImageFile}. Thread-safe. */
public interface Band extends SampleSource {
  /** Returns the name that the file gives this band. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** Returns whether this band says where the others are valid, rather than holding a measure. */
  default boolean isAlpha() {
    return false;
  }

  /** Returns whether the file holds complex samples, of which this band gives the intensity. */
  default boolean isComplex() {
    return false;
  }
}
