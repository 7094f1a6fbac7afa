package org.sparsedespeckle.scenes;

import java.util.Arrays;
import java.util.Random;
import org.sparsedespeckle.simulation.Lattice;

/** Kinds of ground without speckle, in intensity. */
public final class Grounds {
  /** The side of the square that holds the centre of one field. */
  private static final double FIELD = 39;

  private static final int WAVES = 40;

  private Grounds() {}

  /** Returns even fields of -15 to -7 dB, crossed by a road of -20 dB that is 3 pixels wide. */
  public static Chip farmland(int width, int height, long seed) {
    Chip fields = fields(width, height, FIELD, seed, 0);
    return fields.with(
        (x, y) ->
            Chip.power(
                Math.abs(x - 0.45 * width - 0.2 * y) < 1.6 ? -20 : -11 + 4 * fields.get(x, y)));
  }

  /**
   * Returns ground around -10 dB that changes from one pixel to the next, with more bright spots
   * than dark ones, as woods and villages have at 30 m.
   *
   * @param depth about the standard deviation of the fine part in dB
   */
  public static Chip texture(int width, int height, double depth, long seed) {
    Lattice fine = new Lattice(seed).layer(-11);
    Lattice broad = new Lattice(seed).layer(-12);
    return Chip.of(
        width,
        height,
        (x, y) -> {
          double relief = fine.smooth(x / 1.7, y / 1.7) + broad.smooth(x / 3.9, y / 3.9);
          double leaning = Math.expm1(0.8 * relief) / 0.56;
          return Chip.power(-10 + depth * leaning + 1.5 * broad.smooth(x / 19.0, y / 19.0));
        });
  }

  /** Returns a sea of level 1 whose waves have about a length in pixels, and a deviation in dB. */
  public static Chip swell(int width, int height, double length, double depth, long seed) {
    Random random = new Random(seed);
    double[][] waves = new double[WAVES][];
    Arrays.setAll(
        waves,
        i ->
            new double[] {
              0.8 + 0.14 * random.nextGaussian(),
              0.6 + 0.14 * random.nextGaussian(),
              random.nextDouble()
            });
    return Chip.of(
        width,
        height,
        (x, y) -> {
          double sum = 0;
          for (double[] wave : waves) {
            sum += Math.sin(2 * Math.PI * ((wave[0] * x + wave[1] * y) / length + wave[2]));
          }
          return Chip.power(depth * sum * Math.sqrt(2.0 / WAVES));
        });
  }

  /**
   * Returns a number from -1 to 1 for each field, which is the ground nearest to a random point.
   *
   * @param draw changes the numbers and leaves the fields where they are
   */
  static Chip fields(int width, int height, double size, long seed, int draw) {
    Lattice east = new Lattice(seed).layer(-13);
    Lattice south = new Lattice(seed).layer(-14);
    Lattice values = new Lattice(seed).layer(-15).layer(draw);
    return Chip.of(
        width,
        height,
        (x, y) -> {
          double nearest = Double.POSITIVE_INFINITY;
          double value = 0;
          for (int neighbour = 0; neighbour < 9; neighbour++) {
            int column = (int) (x / size) + neighbour % 3 - 1;
            int row = (int) (y / size) + neighbour / 3 - 1;
            double dx = column + east.uniform(column, row) - x / size;
            double dy = row + south.uniform(column, row) - y / size;
            if (dx * dx + dy * dy < nearest) {
              nearest = dx * dx + dy * dy;
              value = 2 * values.uniform(column, row) - 1;
            }
          }
          return value;
        });
  }
}
