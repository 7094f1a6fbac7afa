package org.sparsedespeckle.ui;

import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;

/**
 * The source product, as far as the panel needs it. Only {@link #open} and the samples are slow.
 */
interface Scene {
  /** A band of the result, and what the filter makes it from. */
  record Input(String name, SampleSource samples, Settings settings) {}

  /** How a run divides its work. */
  record Schedule(int tileSize, int threads) {}

  List<String> bandNames();

  /**
   * Returns what a run filters with these entries.
   *
   * @throws BadInputException if the run would refuse the product or the bands
   */
  List<Input> inputs(Entries entries);

  boolean isClosed();

  /** Returns whether reading pixels sets other operators to work. */
  boolean isComputed();

  /** Makes the pixels readable. It is never called on the event thread. */
  void open();

  Schedule schedule();
}
