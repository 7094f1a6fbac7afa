package org.sparsedespeckle.formats.band;

import java.util.Optional;

/** Turns stored numbers into physical values, with NaN for no-data. Immutable. */
public final class Conversion {
  public static final Conversion NONE = new Conversion(1, 0, Optional.empty(), false);

  /** What is wanted of a complex sample. */
  private enum Wanted {
    INTENSITY,
    REAL,
    IMAGINARY
  }

  private final double scale;
  private final double offset;
  private final NoDataRange noData;
  private final float empty;
  private final Wanted wanted;

  public Conversion(double scale, double offset, Optional<NoDataRange> declared, boolean complex) {
    this.scale = scale;
    this.offset = offset;
    noData = declared.orElse(NoDataRange.exactly(Double.NaN));
    empty = declared.isPresent() ? Float.NaN : (float) (complex ? 2 * offset * offset : offset);
    wanted = Wanted.INTENSITY;
  }

  private Conversion(Conversion other, Wanted wanted) {
    scale = other.scale;
    offset = other.offset;
    noData = other.noData;
    empty = other.empty;
    this.wanted = wanted;
  }

  /** Returns this conversion of real numbers as one that gives a part of each complex sample. */
  Conversion ofPart(boolean imaginary) {
    return new Conversion(this, imaginary ? Wanted.IMAGINARY : Wanted.REAL);
  }

  /** Returns the conversion that only marks no-data. */
  public Conversion unscaled() {
    return new Conversion(1, 0, Float.isNaN(empty) ? Optional.of(noData) : Optional.empty(), false);
  }

  float scaled(double stored) {
    return (float) exact(stored);
  }

  double exact(double stored) {
    return stored * scale + offset;
  }

  public boolean scales() {
    return scale != 1 || offset != 0;
  }

  /** Returns the value of pixels that the file leaves out: no-data, else a stored zero. */
  public float empty() {
    return empty;
  }

  /** Marks no-data in samples that need nothing else. */
  public void mask(float[] samples, int start, int count) {
    if (Double.isNaN(noData.value())) {
      return;
    }
    for (int i = start; i < start + count; i++) {
      if (noData.matches(samples[i])) {
        samples[i] = Float.NaN;
      }
    }
  }

  /** Marks no-data, and leaves all other numbers as they are. */
  public void numbers(double[] stored, double[] to, int start, int count) {
    for (int i = 0; i < count; i++) {
      to[start + i] = noData.matches(stored[i]) ? Double.NaN : stored[i];
    }
  }

  public void real(double[] stored, float[] to, int start, int count) {
    for (int i = 0; i < count; i++) {
      to[start + i] = noData.matches(stored[i]) ? Float.NaN : scaled(stored[i]);
    }
  }

  /**
   * GDAL looks for no-data in the real part alone, which would lose the valid sample (0, 7). Here
   * the imaginary part must be no-data too, or the 0 that GDAL fills it with.
   */
  void complex(double[] real, double[] imaginary, float[] to, int start, int count) {
    for (int i = 0; i < count; i++) {
      double re = real[i] * scale + offset;
      double im = imaginary[i] * scale + offset;
      boolean missing =
          noData.matches(real[i]) && (imaginary[i] == 0 || noData.matches(imaginary[i]));
      double value =
          wanted == Wanted.INTENSITY ? re * re + im * im : wanted == Wanted.REAL ? re : im;
      to[start + i] = missing ? Float.NaN : (float) value;
    }
  }
}
