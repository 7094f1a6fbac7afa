package org.sparsedespeckle.cli.measure;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;

/**
 * The measures that need no reference, for a noisy band and its filtered twin of the same size.
 *
 * <p>A pixel counts if it is finite in both and not zero in both. A measure that has no pixels to
 * go on is NaN.
 */
public final class Comparison {
  private final Moments noisy = new Moments();
  private final Moments filtered = new Moments();
  private final Moments similarity = new Moments();
  private final Edges edges = new Edges();
  private final RatioStatistics ratio = new RatioStatistics();
  private long lost;
  private long filled;

  private Comparison() {}

  /** Measures the whole image. */
  public static Comparison of(Channel noisy, Channel filtered) {
    return of(noisy, filtered, noisy.bounds());
  }

  /** Measures the pixels of an area inside the image. */
  public static Comparison of(Channel noisy, Channel filtered, Region area) {
    return TileWalk.sum(
        area,
        new Comparison(),
        tile -> {
          Frame frame = Frame.of(tile, area);
          return ofTile(frame, noisy.intensity(frame.read()), filtered.intensity(frame.read()));
        },
        Comparison::merge);
  }

  private static Comparison ofTile(Frame frame, double[] before, double[] after) {
    Comparison sums = new Comparison();
    double[] amplitudeBefore = new double[before.length];
    double[] amplitudeAfter = new double[before.length];
    Arrays.setAll(amplitudeBefore, i -> amplitude(before[i], after[i]));
    Arrays.setAll(amplitudeAfter, i -> amplitude(after[i], before[i]));
    frame.forEach(frame.tile(), i -> sums.add(before[i], after[i]));
    sums.edges.add(frame, amplitudeBefore, amplitudeAfter);
    sums.similarity.merge(Similarity.of(frame, amplitudeBefore, amplitudeAfter, 0));
    return sums;
  }

  private void add(double before, double after) {
    if (counts(before, after)) {
      noisy.add(before);
      filtered.add(after);
      ratio.add(before, after);
    } else if (Math.abs(before) > 0) {
      lost++;
    } else if (Math.abs(after) > 0) {
      filled++;
    }
  }

  static boolean counts(double first, double second) {
    return Math.abs(first) + Math.abs(second) > 0;
  }

  private static double amplitude(double intensity, double twin) {
    return counts(intensity, twin) ? Math.sqrt(Math.max(intensity, 0)) : Double.NaN;
  }

  private Comparison merge(Comparison other) {
    noisy.merge(other.noisy);
    filtered.merge(other.filtered);
    similarity.merge(other.similarity);
    edges.merge(other.edges);
    ratio.merge(other.ratio);
    lost += other.lost;
    filled += other.filled;
    return this;
  }

  /** Returns the number of pixels that count. */
  public long pixels() {
    return noisy.count();
  }

  /** Returns the number of pixels that the filter turned into no-data. */
  public long lostPixels() {
    return lost;
  }

  /** Returns the number of no-data pixels to which the filter gave a value. */
  public long filledPixels() {
    return filled;
  }

  public double noisyMean() {
    return noisy.mean();
  }

  public double filteredMean() {
    return filtered.mean();
  }

  /** Returns the filtered over the noisy mean intensity. */
  public double meanRatio() {
    return filtered.mean() / noisy.mean();
  }

  public double noisyEnl() {
    return noisy.enl();
  }

  public double filteredEnl() {
    return filtered.enl();
  }

  public double epi() {
    return edges.epi();
  }

  public double epdRoaHorizontal() {
    return edges.epdRoaHorizontal();
  }

  public double epdRoaVertical() {
    return edges.epdRoaVertical();
  }

  public double sqi() {
    return similarity.mean();
  }

  public RatioStatistics ratio() {
    return ratio;
  }
}
