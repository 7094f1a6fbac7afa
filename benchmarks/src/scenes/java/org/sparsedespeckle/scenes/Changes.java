package org.sparsedespeckle.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sparsedespeckle.simulation.Lattice;

/**
 * A series in which squares grow or fade by 3 dB on one date, beside the same series without them.
 * Both have the same speckle, so the difference of their results is what a filter kept.
 *
 * @param quiet the dates without the change
 * @param date the one that changes, counted from 0
 * @param signs 1 where it grows, -1 where it fades, and 0 elsewhere
 */
public record Changes(List<Chip> quiet, int date, Chip signs) {
  private static final double HEIGHT_DB = 3;

  /** Each square lies somewhere in a cell of this side. */
  private static final int CELL = 40;

  private static final int MARGIN = 8;
  private static final double FALSE_ALARMS = 0.01;

  /**
   * What a filter makes of the change.
   *
   * @param kept the share of its contrast in dB that its date keeps
   * @param leak the share that shows on the other dates
   * @param found the share of its pixels that differ from the other dates by more than all but 1 %
   *     of the pixels of the quiet series
   */
  public record Outcome(double kept, double leak, double found) {}

  /** Returns so many dates of one ground under GRD speckle, with squares of up to 24 pixels. */
  public static Changes of(Chip ground, int count, int date, int side, long seed) {
    Lattice east = new Lattice(seed).layer(-21);
    Lattice south = new Lattice(seed).layer(-22);
    int room = CELL - 2 * MARGIN - side;
    Chip signs =
        ground.with(
            (x, y) -> {
              int dx = x % CELL - MARGIN - (int) (room * east.uniform(x / CELL, y / CELL));
              int dy = y % CELL - MARGIN - (int) (room * south.uniform(x / CELL, y / CELL));
              boolean inside = Math.min(dx, dy) >= 0 && Math.max(dx, dy) < side;
              return inside ? 1 - 2 * ((x / CELL + y / CELL) % 2) : 0;
            });
    return new Changes(
        Series.speckled(Collections.nCopies(count, ground), seed).noisy(), date, signs);
  }

  /** Filters the series with the change and without it. */
  public Outcome under(UnaryOperator<List<Chip>> filter) {
    List<Chip> dates = new ArrayList<>(quiet);
    dates.set(date, quiet.get(date).times((x, y) -> Chip.power(HEIGHT_DB * signs.get(x, y))));
    List<Chip> before = filter.apply(quiet);
    List<Chip> after = filter.apply(dates);
    double kept = share(own(after)) - share(own(before));
    double leak = share(others(after)) - share(others(before));
    float[] alarms = difference(before).map(value -> Math.abs(value)).pixels();
    Arrays.sort(alarms);
    float threshold = alarms[(int) ((1 - FALSE_ALARMS) * alarms.length)];
    Chip shown = difference(after).times(signs::get);
    Chip found = shown.with((x, y) -> shown.get(x, y) > threshold ? 1 : 0);
    return new Outcome(kept, leak, found.mean(this::changes));
  }

  private boolean changes(int x, int y) {
    return signs.get(x, y) != 0;
  }

  private double share(Chip decibels) {
    return decibels.times(signs::get).mean(this::changes) / HEIGHT_DB;
  }

  private Chip own(List<Chip> output) {
    return signs.with((x, y) -> Chip.decibels(output.get(date).get(x, y)));
  }

  private Chip others(List<Chip> output) {
    return signs.with(
        (x, y) -> {
          double sum = 0;
          for (int i = 0; i < output.size(); i++) {
            sum += i == date ? 0 : Chip.decibels(output.get(i).get(x, y));
          }
          return sum / (output.size() - 1);
        });
  }

  private Chip difference(List<Chip> output) {
    Chip own = own(output);
    Chip others = others(output);
    return own.with((x, y) -> own.get(x, y) - others.get(x, y));
  }
}
