package org.sparsedespeckle.cli.measure;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;

/** The values from black to white. */
public record Span(double low, double high) {
  public static final Span EIGHT_BITS = new Span(0, 255);
  private static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /**
   * Returns the span of a reference: 0 to 255 for integers that fit it, else up to its maximum from
   * 0, or from its minimum in dB.
   */
  public static Span of(Channel reference) {
    Span found = TileWalk.sum(reference.bounds(), EMPTY, tile -> of(reference, tile), Span::union);
    if (reference.unit() == Unit.DB) {
      return found;
    }
    boolean bytes = reference.source().holdsIntegers() && found.high <= EIGHT_BITS.high;
    return bytes ? EIGHT_BITS : new Span(0, found.high);
  }

  private static Span of(Channel reference, Region tile) {
    double low = EMPTY.low;
    double high = EMPTY.high;
    for (float sample : reference.source().read(tile)) {
      if (Float.isFinite(sample)) {
        low = Math.min(low, sample);
        high = Math.max(high, sample);
      }
    }
    return new Span(low, high);
  }

  /** Returns the span in dB that leaves out the darkest and brightest half percent of a picture. */
  public static Span toShow(double[] intensity) {
    double[] sorted = Arrays.stream(intensity).filter(value -> value > 0).sorted().toArray();
    if (sorted.length == 0) {
      return new Span(-1, 1);
    }
    double low = Unit.DB.fromIntensity(sorted[sorted.length / 200]);
    double high = Unit.DB.fromIntensity(sorted[sorted.length - 1 - sorted.length / 200]);
    return new Span(low - 1, high + 1);
  }

  private Span union(Span other) {
    return new Span(Math.min(low, other.low), Math.max(high, other.high));
  }

  public double length() {
    return high - low;
  }

  public double clip(double value) {
    return Math.min(Math.max(value, low), high);
  }

  /** Returns the grey level of a value, from 0 to 255. */
  public int grey(double value) {
    return (int) Math.round(255 * (clip(value) - low) / length());
  }
}
