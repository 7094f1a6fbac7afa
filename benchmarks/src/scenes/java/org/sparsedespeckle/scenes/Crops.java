package org.sparsedespeckle.scenes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Eight dates of fields that bear one of five crops, each crop with a season of its own. */
public final class Crops {
  private static final int DATES = 8;
  private static final int KINDS = 5;

  /** The deviations in dB of a crop from date to date, and of a field from its crop. */
  private static final double SEASON_DB = 1.5;

  private static final double FIELD_DB = 0.8;

  /** For each pixel, row by row, the number of its field. */
  private final int[] fields;

  /** For each field, its level in dB on each date. Its crop is its number modulo {@link #KINDS}. */
  private final double[][] levels;

  private final List<Chip> noisy;

  /** Lays out a square of fields that have about an area in pixels, under GRD speckle. */
  public Crops(int side, int area, long seed) {
    Chip marks = Grounds.fields(side, side, Math.sqrt(area), seed, 0);
    Random random = new Random(seed);
    Map<Float, Integer> numbers = new HashMap<>();
    fields = new int[side * side];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = numbers.computeIfAbsent(marks.get(i % side, i / side), mark -> numbers.size());
    }
    double[] seasons =
        IntStream.range(0, KINDS * DATES).mapToDouble(i -> random.nextGaussian()).toArray();
    levels = new double[numbers.size()][DATES];
    for (int i = 0; i < levels.length * DATES; i++) {
      levels[i / DATES][i % DATES] =
          -11 + SEASON_DB * seasons[i % seasons.length] + FIELD_DB * random.nextGaussian();
    }
    List<Chip> truth = new ArrayList<>();
    for (int i = 0; i < DATES; i++) {
      int date = i;
      truth.add(marks.with((x, y) -> Chip.power(levels[fields[y * side + x]][date])));
    }
    noisy = Series.speckled(truth, seed).noisy();
  }

  public List<Chip> noisy() {
    return noisy;
  }

  /** Returns the share of the differences in dB between fields that their means keep. */
  public double kept(List<Chip> output) {
    double products = 0;
    double squares = 0;
    for (int date = 0; date < DATES; date++) {
      double[] sums = new double[levels.length];
      int[] counts = new int[levels.length];
      float[] pixels = output.get(date).pixels();
      for (int i = 0; i < fields.length; i++) {
        sums[fields[i]] += pixels[i];
        counts[fields[i]]++;
      }
      double mean = 0;
      for (double[] field : levels) {
        mean += field[date] / levels.length;
      }
      for (int field = 0; field < levels.length; field++) {
        double truth = levels[field][date] - mean;
        products += truth * Chip.decibels(sums[field] / counts[field]);
        squares += truth * truth;
      }
    }
    return products / squares;
  }

  /**
   * Returns the share of pixels whose season in dB is nearest to the mean season of their own crop.
   * Half of the fields give those means, and the other half are classified.
   */
  public double right(List<Chip> output) {
    List<float[]> dates =
        output.stream().map(date -> date.map(value -> Chip.decibels(value)).pixels()).toList();
    double[][] sums = new double[KINDS][DATES];
    int[] counts = new int[KINDS];
    for (int pixel : pixels(true).toArray()) {
      counts[fields[pixel] % KINDS]++;
      for (int date = 0; date < DATES; date++) {
        sums[fields[pixel] % KINDS][date] += dates.get(date)[pixel];
      }
    }
    return pixels(false)
        .map(pixel -> nearest(dates, pixel, sums, counts) == fields[pixel] % KINDS ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private IntStream pixels(boolean taught) {
    return IntStream.range(0, fields.length).filter(i -> (fields[i] % 2 == 0) == taught);
  }

  private static int nearest(List<float[]> dates, int pixel, double[][] sums, int[] counts) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int kind = 0; kind < KINDS; kind++) {
      double distance = 0;
      for (int date = 0; date < DATES; date++) {
        double step = dates.get(date)[pixel] - sums[kind][date] / counts[kind];
        distance += step * step;
      }
      if (distance < least) {
        least = distance;
        nearest = kind;
      }
    }
    return nearest;
  }
}
