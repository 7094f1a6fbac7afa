package org.sparsedespeckle.ui.source;

import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.Plan;

/**
 * The source product, as far as the panel needs it. Only {@link #open} and the samples are slow.
 */
public interface PreviewSource {
  /** What the user has asked for. With no bands named, the operator chooses. */
  record Order(List<String> bands, Settings settings, boolean ratio) {}

  /** How a run divides its work. */
  record Schedule(int tileSize, int threads) {}

  List<String> bandNames();

  /**
   * Returns what a run does, as far as that is known without reading a pixel.
   *
   * @throws BadInputException if the run would refuse the product or the bands
   */
  Plan plan(Order order);

  /**
   * Makes the pixels readable, and returns what a run filters. It differs from the plan where only
   * the samples show that bands are i and q, or a matrix. It is never called on the event thread.
   */
  Plan open(Order order);

  boolean isClosed();

  /** Returns whether reading pixels sets other operators to work. */
  boolean isComputed();

  Schedule schedule();
}
