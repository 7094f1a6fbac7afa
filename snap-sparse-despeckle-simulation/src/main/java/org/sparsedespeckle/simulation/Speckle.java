package org.sparsedespeckle.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * An endless field of unit-mean gamma speckle in intensity. Immutable.
 *
 * <p>A look is the squared modulus of a complex Gaussian field that went through a Gaussian impulse
 * response, as in a radar. Fractional looks, and more than 16, come from the next whole number
 * through a {@link QuantileMap}, which keeps both the law and the correlation exact.
 */
public final class Speckle {
  private static final double MAX_CORRELATION = 0.95;
  private static final int MAX_FIELDS = 16;
  private static final int BLOCK = 256;
  private static final int PHASES = 4096;
  private static final float[] COSINE = new float[PHASES];

  static {
    for (int i = 0; i < PHASES; i++) {
      COSINE[i] = (float) Math.cos(2 * Math.PI * (i + 0.5) / PHASES);
    }
  }

  private final Lattice lattice;
  private final int fields;
  private final DoubleUnaryOperator toLooks;
  private final float[] responseX;
  private final float[] responseY;

  private Speckle(double looks, double correlationX, double correlationY, long seed) {
    lattice = new Lattice(seed);
    // Without correlation the law is all there is, and one field gives it.
    boolean white = correlationX == 0 && correlationY == 0;
    fields = white ? 1 : Math.min((int) Math.ceil(looks), MAX_FIELDS);
    if (fields == looks) {
      toLooks = DoubleUnaryOperator.identity();
      responseX = response(correlationX);
      responseY = response(correlationY);
    } else {
      QuantileMap map = new QuantileMap(fields, looks);
      toLooks = map::apply;
      responseX = response(map.correlationBefore(correlationX));
      responseY = response(map.correlationBefore(correlationY));
    }
  }

  /** Returns speckle whose pixels are independent. */
  public static Speckle white(double looks, long seed) {
    return correlated(looks, 0, 0, seed);
  }

  /**
   * Returns speckle with the given correlation of intensity between neighbours.
   *
   * @throws BadInputException unless looks are from 0.5 to 1000 and correlations from 0 to 0.95
   */
  public static Speckle correlated(
      double looks, double correlationX, double correlationY, long seed) {
    if (!(looks >= 0.5 && looks <= 1000)) {
      throw new BadInputException("looks cannot be " + looks + ": give a number from 0.5 to 1000.");
    }
    for (double correlation : new double[] {correlationX, correlationY}) {
      if (!(correlation >= 0 && correlation <= MAX_CORRELATION)) {
        throw new BadInputException(
            "correlation cannot be " + correlation + ": give a number from 0 to 0.95.");
      }
    }
    return new Speckle(looks, correlationX, correlationY, seed);
  }

  /** Returns the speckle of any region, row by row. All of it is positive. */
  public float[] read(Region region) {
    float[] speckle = new float[region.size()];
    for (int y = 0; y < region.height(); y += BLOCK) {
      for (int x = 0; x < region.width(); x += BLOCK) {
        Region block = new Region(region.x() + x, region.y() + y, BLOCK, BLOCK).intersect(region);
        float[] power = power(block);
        for (int row = 0; row < block.height(); row++) {
          for (int column = 0; column < block.width(); column++) {
            double mean = Math.max(power[row * block.width() + column] / (double) fields, 1e-12);
            speckle[(y + row) * region.width() + x + column] = (float) toLooks.applyAsDouble(mean);
          }
        }
      }
    }
    return speckle;
  }

  /** Returns a band with this speckle, in the unit that it declares, else in intensity. */
  public SampleSource over(SampleSource clean) {
    return over(clean, clean.declaredUnit().orElse(Unit.INTENSITY));
  }

  /** Returns a band with this speckle, in the given unit. NaN stays NaN. */
  public SampleSource over(SampleSource clean, Unit unit) {
    return new SampleSource() {
      @Override
      public int width() {
        return clean.width();
      }

      @Override
      public int height() {
        return clean.height();
      }

      @Override
      public Optional<Unit> declaredUnit() {
        return Optional.of(unit);
      }

      @Override
      public float[] read(Region region) {
        float[] samples = clean.read(region);
        float[] speckle = Speckle.this.read(region);
        for (int i = 0; i < samples.length; i++) {
          double noise = unit.fromIntensity(speckle[i]);
          samples[i] = (float) (unit == Unit.DB ? samples[i] + noise : samples[i] * noise);
        }
        return samples;
      }
    };
  }

  /** Returns the summed intensity of all fields. */
  private float[] power(Region block) {
    int width = block.width() + responseX.length - 1;
    int height = block.height() + responseY.length - 1;
    float[][] real = new float[height][width];
    float[][] imaginary = new float[height][width];
    float[] power = new float[block.size()];
    for (int field = 0; field < fields; field++) {
      Lattice layer = lattice.layer(field);
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          // Box and Muller: 52 bits for a Rayleigh modulus, 12 for the phase.
          long bits = layer.bits(block.x() + x, block.y() + y);
          float modulus = (float) Math.sqrt(-Math.log(((bits >>> 12) + 0.5) * 0x1p-52));
          real[y][x] = modulus * COSINE[(int) bits & (PHASES - 1)];
          imaginary[y][x] = modulus * COSINE[((int) bits - PHASES / 4) & (PHASES - 1)];
        }
      }
      addFilteredSquares(real, block, power);
      addFilteredSquares(imaginary, block, power);
    }
    return power;
  }

  private void addFilteredSquares(float[][] field, Region block, float[] power) {
    float[] line = new float[field[0].length];
    for (int y = 0; y < block.height(); y++) {
      Arrays.fill(line, 0);
      for (int tap = 0; tap < responseY.length; tap++) {
        float weight = responseY[tap];
        float[] row = field[y + tap];
        for (int x = 0; x < line.length; x++) {
          line[x] += weight * row[x];
        }
      }
      for (int x = 0; x < block.width(); x++) {
        float value = 0;
        for (int tap = 0; tap < responseX.length; tap++) {
          value += responseX[tap] * line[x + tap];
        }
        power[y * block.width() + x] += value * value;
      }
    }
  }

  /** Returns a response of unit energy. Intensity correlates as the square of the field. */
  private static float[] response(double correlation) {
    if (correlation == 0) {
      return new float[] {1};
    }
    // A continuous Gaussian of width s gives the correlation exp(-1 / (2 s^2)).
    int radius = (int) Math.ceil(2.5 * Math.sqrt(-0.5 / Math.log(correlation)));
    double width =
        Bisection.solve(s -> overlap(bell(radius, s), 1), Math.sqrt(correlation), 0.01, radius);
    double[] bell = bell(radius, width);
    float[] response = new float[bell.length];
    for (int i = 0; i < bell.length; i++) {
      response[i] = (float) bell[i];
    }
    return response;
  }

  private static double[] bell(int radius, double width) {
    double[] bell = new double[2 * radius + 1];
    Arrays.setAll(bell, i -> Math.exp(-0.5 * Math.pow((i - radius) / width, 2)));
    double norm = Math.sqrt(overlap(bell, 0));
    return Arrays.stream(bell).map(tap -> tap / norm).toArray();
  }

  private static double overlap(double[] taps, int lag) {
    double sum = 0;
    for (int i = lag; i < taps.length; i++) {
      sum += taps[i] * taps[i - lag];
    }
    return sum;
  }
}
