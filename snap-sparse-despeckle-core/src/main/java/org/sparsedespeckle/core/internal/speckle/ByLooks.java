package org.sparsedespeckle.core.internal.speckle;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;

/**
 * A table with an entry for each grade of looks that a {@link LooksMap} can give. Entries are made
 * on first use, by a function that has no side effects. Thread-safe.
 */
public final class ByLooks<T> {
  /** Grades per doubling of the looks. Grade 0 is the band's looks. */
  static final int PER_OCTAVE = 8;

  static final int MOST = 7 * PER_OCTAVE;

  private final AtomicReferenceArray<T> entries = new AtomicReferenceArray<>(2 * MOST + 1);
  private final double looks;
  private final DoubleFunction<T> make;

  public ByLooks(double looks, DoubleFunction<T> make) {
    this.looks = looks;
    this.make = make;
  }

  public T get(int grade) {
    T entry = entries.get(grade + MOST);
    if (entry == null) {
      entry = make.apply(looks * StrictMath.pow(2, (double) grade / PER_OCTAVE));
      entries.set(grade + MOST, entry);
    }
    return entry;
  }
}
