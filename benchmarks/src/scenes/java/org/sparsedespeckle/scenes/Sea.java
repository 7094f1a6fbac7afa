package org.sparsedespeckle.scenes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.simulation.Speckle;

/** Open sea of level 1, and what a ship detector would make of it once it is filtered. */
public enum Sea {
  GRD("GRD, boats of +6 dB", 4, 0.52, 6),
  SINGLE_LOOK("single look, boats of +8 dB", 1, 0.25, 8);

  /** Boats are 3 by 3 pixels, one in the middle of each square of this side. */
  private static final int SPACING = 48;

  /** The peaks of the empty sea that a detector may take for boats. */
  private static final int FALSE_ALARMS = 3;

  private final String description;
  private final int looks;
  private final double correlation;
  private final int contrast;

  Sea(String description, int looks, double correlation, int contrast) {
    this.description = description;
    this.looks = looks;
    this.correlation = correlation;
    this.contrast = contrast;
  }

  public String description() {
    return description;
  }

  public int looks() {
    return looks;
  }

  public Chip empty(int side, long seed) {
    return Chip.of(side, side, (x, y) -> 1)
        .under(Speckle.correlated(looks, correlation, correlation, seed));
  }

  public Chip withBoats(Chip empty) {
    return empty.times(
        (x, y) -> x % SPACING / 3 == 7 && y % SPACING / 3 == 7 ? Chip.power(contrast) : 1);
  }

  /** Returns how many peaks and pits lie over 3 dB from 1. */
  public static long marks(Chip output) {
    Chip heights = output.map(v -> Math.abs(Chip.decibels(v)));
    return Arrays.stream(peaks(heights, 2)).filter(height -> height > 3).count();
  }

  /** Returns how many pixels lie 1.5 dB under all their neighbours. */
  public static long pinholes(Chip output) {
    Chip depths = output.map(v -> -Chip.decibels(v));
    Chip holes =
        depths.with((x, y) -> depths.get(x, y) > greatestAround(depths, x, y, 1) + 1.5 ? 1 : 0);
    return Math.round(holes.mean() * holes.bounds().size());
  }

  /** Returns the share of the boats that are brighter than all but a few peaks of the empty sea. */
  public static double found(Chip empty, Chip busy) {
    double[] peaks = peaks(empty, 4);
    double threshold = peaks[Math.max(peaks.length - 1 - FALSE_ALARMS, 0)];
    int across = busy.width() / SPACING;
    return IntStream.range(0, across * (busy.height() / SPACING))
            .filter(
                boat -> {
                  int x = boat % across * SPACING + 22;
                  int y = boat / across * SPACING + 22;
                  return Math.max(busy.get(x, y), greatestAround(busy, x, y, 1)) > threshold;
                })
            .count()
        / (double) (across * (busy.height() / SPACING));
  }

  /** Returns the values that are the greatest within a radius, the lowest first. */
  private static double[] peaks(Chip band, int radius) {
    int width = band.width();
    return IntStream.range(0, band.bounds().size())
        .filter(
            i -> band.get(i % width, i / width) >= greatestAround(band, i % width, i / width, 1))
        .filter(
            i ->
                band.get(i % width, i / width)
                    >= greatestAround(band, i % width, i / width, radius))
        .mapToDouble(i -> band.get(i % width, i / width))
        .sorted()
        .toArray();
  }

  /** Returns the greatest of the other pixels within a radius. */
  private static float greatestAround(Chip band, int x, int y, int radius) {
    Region near = new Region(x, y, 1, 1).grow(radius).intersect(band.bounds());
    float greatest = Float.NEGATIVE_INFINITY;
    for (int row = near.y(); row < near.y() + near.height(); row++) {
      for (int column = near.x(); column < near.x() + near.width(); column++) {
        greatest = column == x && row == y ? greatest : Math.max(greatest, band.get(column, row));
      }
    }
    return greatest;
  }
}
