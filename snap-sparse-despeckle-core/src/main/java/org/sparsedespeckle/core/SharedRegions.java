package org.sparsedespeckle.core;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;
import org.sparsedespeckle.core.internal.preparation.FilterGroup;

/**
 * Lets the bands of a group, which are asked for one at a time, share one run on a region. It keeps
 * the last region of each thread. Thread-safe.
 */
final class SharedRegions {
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  private record Result(Region region, float[][] bands) {}

  private final FilterGroup group;
  private final Map<Thread, Result> recent = new WeakHashMap<>();

  SharedRegions(FilterGroup group) {
    this.group = group;
  }

  List<Integer> outputs() {
    return group.outputs();
  }

  Pipeline pipeline() {
    return group.pipeline();
  }

  /** Returns how many bands stay with a thread. */
  int keptBands() {
    return group.outputs().size() > 1 ? group.outputs().size() : 0;
  }

  /** Returns a new array of the band that has a place among the prepared ones. */
  float[] filter(int place, Region region, Runnable check) {
    return keptBands() == 0
        ? pipeline().filter(region, check)[0]
        : bands(region, check)[group.outputs().indexOf(place)].clone();
  }

  private float[][] bands(Region region, Runnable check) {
    synchronized (recent) {
      for (Result kept : recent.values()) {
        if (kept.region().equals(region)) {
          return kept.bands();
        }
      }
      recent.remove(Thread.currentThread());
    }
    float[][] bands = pipeline().filter(region, check);
    synchronized (recent) {
      recent.put(Thread.currentThread(), new Result(region, bands));
    }
    return bands;
  }
}
