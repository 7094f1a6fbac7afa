package org.sparsedespeckle.cli.measure;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;

/** How close a band is to a clean reference of the same size. */
public final class Fidelity {
  private final Span span;
  private final Moments squaredError = new Moments();
  private final Moments squaredErrorDb = new Moments();
  private final Moments similarity = new Moments();
  private final Moments imageIntensity = new Moments();
  private final Moments cleanIntensity = new Moments();

  private Fidelity(Span span) {
    this.span = span;
  }

  /**
   * Measures the pixels that are finite in both bands and not zero in both.
   *
   * @param span in the reference's unit; for PSNR and SSIM the image is clipped to it
   */
  public static Fidelity of(Channel image, Channel reference, Span span) {
    Region all = reference.bounds();
    return TileWalk.sum(
        all,
        new Fidelity(span),
        tile -> new Fidelity(span).add(Frame.of(tile, all), image, reference),
        Fidelity::merge);
  }

  private Fidelity add(Frame frame, Channel image, Channel reference) {
    double[] power = image.intensity(frame.read());
    double[] truth = reference.intensity(frame.read());
    // Integer pictures have true black, which a float band would use for fill.
    boolean blackCounts = reference.source().holdsIntegers() && span.equals(Span.EIGHT_BITS);
    for (int i = 0; i < power.length; i++) {
      if (blackCounts
          ? Double.isNaN(power[i] + truth[i])
          : !Comparison.counts(power[i], truth[i])) {
        power[i] = Double.NaN;
        truth[i] = Double.NaN;
      }
    }
    Unit unit = reference.unit();
    double[] shown = Arrays.stream(power).map(value -> span.clip(sample(unit, value))).toArray();
    double[] clean = Arrays.stream(truth).map(value -> sample(unit, value)).toArray();
    frame.forEach(
        frame.tile(),
        i -> {
          squaredError.add((shown[i] - clean[i]) * (shown[i] - clean[i]));
          imageIntensity.add(power[i]);
          cleanIntensity.add(truth[i]);
          if (power[i] > 0 && truth[i] > 0) {
            double error = 10 * Math.log10(power[i] / truth[i]);
            squaredErrorDb.add(error * error);
          }
        });
    similarity.merge(Similarity.of(frame, shown, clean, span.length()));
    return this;
  }

  private static double sample(Unit unit, double intensity) {
    return unit.fromIntensity(Math.max(intensity, Double.MIN_NORMAL));
  }

  private Fidelity merge(Fidelity other) {
    squaredError.merge(other.squaredError);
    squaredErrorDb.merge(other.squaredErrorDb);
    similarity.merge(other.similarity);
    imageIntensity.merge(other.imageIntensity);
    cleanIntensity.merge(other.cleanIntensity);
    return this;
  }

  /** Returns the peak signal-to-noise ratio in dB, which is NaN for a span of no length. */
  public double psnr() {
    return span.length() > 0
        ? 10 * Math.log10(span.length() * span.length() / squaredError.mean())
        : Double.NaN;
  }

  /** Returns the mean structural similarity, at most 1, which is NaN for a span of no length. */
  public double ssim() {
    return span.length() > 0 ? similarity.mean() : Double.NaN;
  }

  /** Returns the root of the mean squared error of the intensity in dB. */
  public double rmseDb() {
    return Math.sqrt(squaredErrorDb.mean());
  }

  /** Returns the image's over the reference's mean intensity. */
  public double meanRatio() {
    return imageIntensity.mean() / cleanIntensity.mean();
  }
}
