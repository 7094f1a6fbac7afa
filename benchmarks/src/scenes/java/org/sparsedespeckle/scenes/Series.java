package org.sparsedespeckle.scenes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** Bands of one ground, each under speckle. */
public record Series(List<Chip> noisy, List<Chip> truth) {
  /** The date that has ships of +20 dB, counted from 0. */
  public static final int SHIP_DATE = 2;

  /** The date that has a flood of -12 dB. */
  public static final int FLOOD_DATE = 3;

  /** Fields differ from their usual level by up to this, which is a deviation of 1.5 dB. */
  private static final double SWING_DB = 2.6;

  /** Returns the simulated landscape with faint texture, which real ground has everywhere. */
  public static Chip landscape(int width, int height, long seed) {
    Chip texture = Grounds.texture(width, height, 0.5, seed);
    return Chip.of(new Scene(width, height, seed)).times((x, y) -> 10 * texture.get(x, y));
  }

  /** Returns VV and a VH that is about 7 dB darker, by more in some fields than in others. */
  public static Series pair(Chip ground, long seed) {
    return speckled(List.of(ground, varied(ground, seed, 0).times((x, y) -> 0.2)), seed);
  }

  /** Returns dates whose fields vary, with ships and a flood if there are enough of them. */
  public static Series dates(Chip ground, int count, long seed) {
    List<Chip> truth = new ArrayList<>();
    for (int date = 0; date < count; date++) {
      Chip.Mask event = date == SHIP_DATE ? ships(ground) : flood(ground);
      double factor = date == SHIP_DATE ? 100 : date == FLOOD_DATE ? 1 / 16.0 : 1;
      truth.add(varied(ground, seed, date).times((x, y) -> event.has(x, y) ? factor : 1));
    }
    return speckled(truth, seed);
  }

  /** Returns bands of even fields whose levels, from -15 to -7 dB, have little in common. */
  public static Series unlike(int side, int count, long seed) {
    Chip common = Grounds.fields(side, side, 39, seed, 0);
    List<Chip> truth = new ArrayList<>();
    for (int band = 0; band < count; band++) {
      Chip own = Grounds.fields(side, side, 39, seed, band + 1);
      truth.add(own.with((x, y) -> Chip.power(-11 + 3 * common.get(x, y) + 4 * own.get(x, y))));
    }
    return speckled(truth, seed);
  }

  /** Returns single-look dates of farmland whose speckle stays the same in half of its fields. */
  public static Series coherent(int side, int count, long seed) {
    Chip ground = Grounds.farmland(side, side, seed);
    Chip steady = Grounds.fields(side, side, 39, seed, 1);
    List<Chip> dates = new ArrayList<>();
    for (int date = 0; date <= count; date++) {
      dates.add(ground.under(Speckle.correlated(1, 0.25, 0.25, 1000 * seed + date)));
    }
    Chip lasting = dates.remove(count);
    dates.replaceAll(
        own ->
            own.with(
                (x, y) ->
                    steady.get(x, y) > 0
                        ? 0.9 * lasting.get(x, y) + 0.1 * own.get(x, y)
                        : own.get(x, y)));
    return new Series(dates, Collections.nCopies(count, ground));
  }

  /** Returns dates of one ground, of which every second lies so many pixels to the side. */
  public static Series shifted(Chip ground, int count, int pixels, long seed) {
    Chip moved = ground.with((x, y) -> ground.get(Math.max(x - pixels, 0), y));
    return speckled(
        IntStream.range(0, count).mapToObj(i -> i % 2 == 0 ? ground : moved).toList(), seed);
  }

  /** Returns the error with {@code joint} over that without, in the band where that is greatest. */
  public double worstOverBandByBand() {
    List<Chip> together = Chip.filtered(noisy, Settings.defaults().with(Parameter.JOINT, true));
    return IntStream.range(0, truth.size())
        .mapToDouble(
            i ->
                together.get(i).errorFrom(truth.get(i))
                    / noisy.get(i).filtered().errorFrom(truth.get(i)))
        .max()
        .orElseThrow();
  }

  private static Chip varied(Chip ground, long seed, int date) {
    Chip swings = Grounds.fields(ground.width(), ground.height(), 48, seed, date + 1);
    return ground.times((x, y) -> Chip.power(SWING_DB * swings.get(x, y)));
  }

  /** Puts independent speckle on each of some bands. */
  public static Series speckled(List<Chip> truth, long seed) {
    return new Series(
        IntStream.range(0, truth.size())
            .mapToObj(i -> truth.get(i).under(Trial.grd(1000 * seed + i)))
            .toList(),
        List.copyOf(truth));
  }

  private static Chip.Mask ships(Chip ground) {
    return (x, y) -> x % 66 / 3 == 10 && y % 64 / 2 == 15 && y < 0.55 * ground.height();
  }

  private static Chip.Mask flood(Chip ground) {
    return (x, y) ->
        Math.hypot((x / (double) ground.width() - 0.3) / 1.4, y / (double) ground.height() - 0.7)
            < 0.1;
  }

  /** Returns the root mean square error of all bands of an output in dB. */
  public double error(List<Chip> output) {
    return Math.sqrt(
        IntStream.range(0, truth.size())
            .mapToDouble(i -> Math.pow(output.get(i).errorFrom(truth.get(i)), 2))
            .average()
            .orElseThrow());
  }

  /** Returns the ships' power in an output over that in the input, in dB. */
  public double shipError(List<Chip> output) {
    return output.get(SHIP_DATE).gainOver(noisy.get(SHIP_DATE), ships(truth.get(0)));
  }

  /** Returns the error in dB where the ships were, on the other dates. */
  public double ghost(List<Chip> output) {
    return errorWithout(SHIP_DATE, output, ships(truth.get(0)));
  }

  /** Returns the error of the flood's mean in dB. */
  public double floodError(List<Chip> output) {
    return output.get(FLOOD_DATE).gainOver(truth.get(FLOOD_DATE), flood(truth.get(0)));
  }

  /** Returns the error in dB where the flood was, on the other dates. */
  public double leak(List<Chip> output) {
    return errorWithout(FLOOD_DATE, output, flood(truth.get(0)));
  }

  private double errorWithout(int date, List<Chip> output, Chip.Mask where) {
    return IntStream.range(0, truth.size())
        .filter(other -> other != date)
        .mapToDouble(other -> output.get(other).gainOver(truth.get(other), where))
        .average()
        .orElseThrow();
  }
}
