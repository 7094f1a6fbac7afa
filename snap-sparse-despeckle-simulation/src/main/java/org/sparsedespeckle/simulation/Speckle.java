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
  private static final int FOCUSED_FIELDS = 6;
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

  private Speckle(
      int fields, DoubleUnaryOperator toLooks, float[] responseX, float[] responseY, long seed) {
    lattice = new Lattice(seed);
    this.fields = fields;
    this.toLooks = toLooks;
    this.responseX = responseX;
    this.responseY = responseY;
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
    // Without correlation the law is all there is, and one field gives it.
    boolean white = correlationX == 0 && correlationY == 0;
    int fields = white ? 1 : Math.min((int) Math.ceil(looks), MAX_FIELDS);
    if (fields == looks) {
      return new Speckle(
          fields, same -> same, response(correlationX), response(correlationY), seed);
    }
    QuantileMap map = new QuantileMap(fields, looks);
    return new Speckle(
        fields,
        map::apply,
        response(map.correlationBefore(correlationX)),
        response(map.correlationBefore(correlationY)),
        seed);
  }

  /**
   * Returns the speckle of a radar whose signal fills a share of each axis's band. Its response has
   * side lobes, unlike that of {@link #correlated}.
   *
   * @param taper the constant of the Hamming window on the band: 1 for none, 0.5 for the strongest
   */
  public static Speckle focused(double looks, double bandX, double bandY, double taper, long seed) {
    int fields = Math.min((int) Math.ceil(looks), FOCUSED_FIELDS);
    DoubleUnaryOperator toLooks =
        fields == looks ? same -> same : new QuantileMap(fields, looks)::apply;
    return new Speckle(fields, toLooks, lobes(bandX, taper), lobes(bandY, taper), seed);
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
    float[] shifted = new float[block.width()];
    float[] values = new float[block.width()];
    for (int y = 0; y < block.height(); y++) {
      Arrays.fill(line, 0);
      for (int tap = 0; tap < responseY.length; tap++) {
        add(line, responseY[tap], field[y + tap]);
      }
      Arrays.fill(values, 0);
      for (int tap = 0; tap < responseX.length; tap++) {
        System.arraycopy(line, tap, shifted, 0, shifted.length);
        add(values, responseX[tap], shifted);
      }
      for (int x = 0; x < values.length; x++) {
        power[y * values.length + x] += values[x] * values[x];
      }
    }
  }

  private static void add(float[] sums, float weight, float[] row) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] += weight * row[x];
    }
  }

  /** Returns the response of a tapered band out to its fourth zero, with unit energy. */
  private static float[] lobes(double band, double taper) {
    int radius = (int) Math.ceil(4 / band);
    double[] taps = new double[2 * radius + 1];
    for (int i = 0; i < taps.length; i++) {
      double at = band * (i - radius);
      taps[i] = taper * sinc(at) + (1 - taper) / 2 * (sinc(at - 1) + sinc(at + 1));
    }
    return floats(unitEnergy(taps));
  }

  private static double sinc(double at) {
    return at == 0 ? 1 : Math.sin(Math.PI * at) / (Math.PI * at);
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
    return floats(bell(radius, width));
  }

  private static float[] floats(double[] taps) {
    float[] response = new float[taps.length];
    for (int i = 0; i < taps.length; i++) {
      response[i] = (float) taps[i];
    }
    return response;
  }

  private static double[] bell(int radius, double width) {
    double[] bell = new double[2 * radius + 1];
    Arrays.setAll(bell, i -> Math.exp(-0.5 * Math.pow((i - radius) / width, 2)));
    return unitEnergy(bell);
  }

  private static double[] unitEnergy(double[] taps) {
    double norm = Math.sqrt(overlap(taps, 0));
    return Arrays.stream(taps).map(tap -> tap / norm).toArray();
  }

  private static double overlap(double[] taps, int lag) {
    double sum = 0;
    for (int i = lag; i < taps.length; i++) {
      sum += taps[i] * taps[i - lag];
    }
    return sum;
  }
}
