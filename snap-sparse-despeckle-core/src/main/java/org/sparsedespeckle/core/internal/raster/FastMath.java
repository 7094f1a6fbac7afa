package org.sparsedespeckle.core.internal.raster;

/**
 * Logarithm and exponential by table, good to about a float's precision. They are several times
 * faster than {@link Math}'s, and give the same bits on every JVM.
 */
public final class FastMath {
  private static final int BITS = 10;
  private static final int SIZE = 1 << BITS;
  private static final int REST = 23 - BITS;
  private static final float LN2 = (float) StrictMath.log(2);
  private static final double STEPS_PER_UNIT = SIZE / StrictMath.log(2);
  private static final float LIMIT = 87;
  private static final int BIAS = 127 * SIZE;
  private static final float[] LOGS = new float[SIZE + 1];
  private static final float[] POWERS = new float[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      LOGS[i + 1] = (float) StrictMath.log1p((i + 1.0) / SIZE);
      POWERS[i] = (float) StrictMath.exp(i / STEPS_PER_UNIT);
    }
  }

  private FastMath() {}

  /** Returns the natural logarithm of a magnitude. Zero gives about -88, and NaN gives NaN. */
  public static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    int index = (bits >> REST) & (SIZE - 1);
    float low = LOGS[index];
    float share = (bits & ((1 << REST) - 1)) * (1f / (1 << REST));
    int exponent = ((bits >> 23) & 0xff) - 127;
    return exponent * LN2 + (low + share * (LOGS[index + 1] - low)) + 0 * value;
  }

  /** Returns the exponential, held between about 1e-38 and 1e38. NaN gives NaN. */
  public static float exp(float value) {
    float held = Math.abs(value) > LIMIT ? Math.copySign(LIMIT, value) : value;
    double steps = held * STEPS_PER_UNIT + BIAS;
    int whole = (int) steps;
    float rest = (float) (steps - whole) * (LN2 / SIZE);
    return POWERS[whole & (SIZE - 1)] * (1 + rest) * Float.intBitsToFloat((whole >> BITS) << 23);
  }

  /** Returns a positive base to a power. */
  public static float pow(float base, float exponent) {
    return exp(exponent * log(base));
  }

  /** Replaces each value by its {@link #log}. */
  public static void log(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = log(row[i]);
    }
  }

  /** Replaces each value by its {@link #exp}. */
  public static void exp(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = exp(row[i]);
    }
  }
}
