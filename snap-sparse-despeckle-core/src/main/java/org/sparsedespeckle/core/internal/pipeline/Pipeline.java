package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;

/** The whole method for a band, a stack or a matrix, from samples to samples. Thread-safe. */
public interface Pipeline {
  /** Returns how far from a pixel the samples lie that can affect it. */
  int halo();

  /** Returns a bound on the bytes that {@link #filter} holds at once for a square region. */
  long workingMemory(int side);

  /**
   * Returns each band's filtered samples in a region of the image. The check cancels by throwing.
   */
  float[][] filter(Region region, Runnable check);
}
