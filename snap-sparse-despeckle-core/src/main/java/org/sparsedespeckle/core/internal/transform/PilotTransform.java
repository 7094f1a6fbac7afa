package org.sparsedespeckle.core.internal.transform;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * Log-Yeo-Johnson centred on a pilot: the log pilot plus a {@link SpeckleCurve} of the log ratio.
 *
 * <p>At a strong edge the pilot is wrong on both sides, and the curve would light up the dark one.
 * There the result fades into the plain logarithm, which needs no pilot.
 */
public final class PilotTransform implements Transform {

  private static final float DARKEST = 1e-32f;

  private final ByLooks<SpeckleCurve> curves;

  /** Creates the transform, or with {@code plainLog} its ablation, whose lambda is 1. */
  public PilotTransform(double looks, boolean plainLog) {
    curves = new ByLooks<>(looks, local -> new SpeckleCurve(local, plainLog));
  }

  @Override
  public Plane forward(Plane intensity, Region region, LooksMap looks) {
    Plane pilot = PILOT.apply(intensity, region, Transform::magnitude);
    Plane amplitude = PILOT.apply(intensity, region, PilotTransform::rootOfMagnitude);
    float[] line = new float[region.width()];
    for (int y = pilot.top(); y < pilot.bottom(); y++) {
      intensity.read(region.x(), y, line);
      spread(amplitude.row(y), pilot.row(y));
      for (int i = 0; i < line.length; ) {
        int grade = looks.grade(region.x() + i, y);
        int end = looks.endOfRun(region.x() + i, y, pilot.right()) - region.x();
        forward(curves.get(grade), line, amplitude.row(y), pilot.row(y), i, end);
        i = end;
      }
    }
    return pilot;
  }

  /** Replaces each blurred amplitude by the pilot over its square: the local spread. */
  private static void spread(float[] amplitude, float[] pilot) {
    for (int i = 0; i < pilot.length; i++) {
      amplitude[i] = (pilot[i] + DARKEST) / (amplitude[i] * amplitude[i] + DARKEST);
    }
  }

  /** Replaces part of a row of the pilot by the transform, and the spread by the trust in it. */
  private static void forward(
      SpeckleCurve curve, float[] values, float[] spread, float[] pilot, int from, int to) {
    float perSpread = curve.evenness / curve.spread;
    for (int i = from; i < to; i++) {
      float excess = spread[i] * perSpread - curve.evenness;
      float square = excess * excess;
      spread[i] = 1 / (1 + square * square);
    }
    for (int i = from; i < to; i++) {
      float mean = pilot[i] + DARKEST;
      float log = FastMath.log(values[i] <= 0 ? STAND_IN * mean + DARKEST : values[i]);
      float logRatio = log - FastMath.log(mean);
      pilot[i] =
          log + curve.logBias + spread[i] * (curve.apply(logRatio) - logRatio - curve.logBias);
    }
  }

  private static void rootOfMagnitude(float[] row) {
    Transform.magnitude(row);
    Rows.root(row);
  }

  @Override
  public void invert(float[] row) {
    FastMath.exp(row);
  }

  @Override
  public double sigma(int grade) {
    return curves.get(grade).sigma;
  }
}
