package org.sparsedespeckle.core.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * The paper's transform: Yeo-Johnson on the log image, with lambda fitted to the image. The
 * logarithm is centred on its mean, so that the band's scale does not matter.
 */
public final class ImageTransform implements Transform {
  private static final int SEARCHED_VALUES = 20_000;

  /** Bounds the slope either way, which keeps the weights of wild patches within a float. */
  private static final double STEEPEST = 32;

  private final double centre;
  private final double logBias;
  private final YeoJohnson power;
  private final ByLooks<Double> sigmas;

  /** The mean of a band's logarithm, and the power that makes it most Gaussian. */
  public record Fit(double centre, YeoJohnson power) {}

  /** Fits the transform to windows of intensity. */
  public static Fit fit(List<Plane> windows) {
    List<Plane> planes = windows.stream().map(window -> logs(window, window.region())).toList();
    DoubleStream.Builder all = DoubleStream.builder();
    for (Plane plane : planes) {
      for (int y = plane.top(); y < plane.bottom(); y++) {
        for (float value : plane.row(y)) {
          all.add(value);
        }
      }
    }
    double[] logs = all.build().filter(Double::isFinite).toArray();
    double centre = Arrays.stream(logs).average().orElse(0);
    double[] some = new double[Math.min(logs.length, SEARCHED_VALUES)];
    Arrays.setAll(some, i -> logs[(int) ((long) i * logs.length / some.length)] - centre);
    double[] weights = new double[some.length];
    Arrays.fill(weights, 1);
    return new Fit(centre, YeoJohnson.search(some, weights));
  }

  public ImageTransform(Fit fit, double looks) {
    centre = fit.centre();
    power = fit.power();
    logBias = -new GammaLaw(looks).mean(t -> t);
    sigmas = new ByLooks<>(looks, local -> logDeviation(new GammaLaw(local)));
  }

  private static double logDeviation(GammaLaw law) {
    double mean = law.mean(t -> t);
    return Math.sqrt(law.mean(t -> (t - mean) * (t - mean)));
  }

  @Override
  public Plane forward(Plane intensity, Region region, LooksMap looks) {
    Plane plane = logs(intensity, region);
    applyPower(plane);
    return plane;
  }

  private static Plane logs(Plane intensity, Region region) {
    Plane logs = PILOT.apply(intensity, region, Transform::magnitude);
    for (int y = logs.top(); y < logs.bottom(); y++) {
      for (int x = logs.left(); x < logs.right(); x++) {
        float value = intensity.get(x, y);
        logs.set(x, y, FastMath.log(value <= 0 ? STAND_IN * logs.get(x, y) : value));
      }
    }
    return logs;
  }

  private void applyPower(Plane logs) {
    for (int y = logs.top(); y < logs.bottom(); y++) {
      float[] row = logs.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) power.apply(row[i] - centre);
      }
    }
  }

  @Override
  public void invert(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = FastMath.exp((float) (power.invert(row[i]) + centre + logBias));
    }
  }

  @Override
  public double sigma(int grade) {
    return sigmas.get(grade);
  }

  /** The curve stretches the noise by its slope, which changes with the brightness. */
  @Override
  public Optional<DoubleUnaryOperator> noiseGain() {
    return Optional.of(
        mean -> Math.max(1 / STEEPEST, Math.min(power.slope(power.invert(mean)), STEEPEST)));
  }
}
