package org.sparsedespeckle.core.internal.encoding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sparsedespeckle.core.internal.measuring.Perceptron;

/** How well a band's samples fit each {@link NumberForm}, as fitted networks see it. Immutable. */
public final class FormOdds {
  /** The file of the networks' numbers, which {@code benchmarks/run fit-forms} writes. */
  public static final String FILE = "forms.txt";

  /** The networks give the log odds of each form, then the log of the noise in dB. */
  public static final int OUTPUTS = NumberForm.values().length + 1;

  private static final class Networks {
    static final List<Perceptron> ALL = Perceptron.read(FormOdds.class, FILE);
  }

  private final Map<NumberForm, Double> odds;
  private final double scale;

  private FormOdds(Map<NumberForm, Double> odds, double scale) {
    this.odds = odds;
    this.scale = scale;
  }

  static FormOdds of(FormFeatures band) {
    return of(Networks.ALL, band);
  }

  /** Averages the networks' chances, so that a band on which they disagree stays open. */
  public static FormOdds of(List<Perceptron> networks, FormFeatures band) {
    Map<NumberForm, Double> odds = new EnumMap<>(NumberForm.class);
    double logNoise = 0;
    for (Perceptron network : networks) {
      float[] outputs = network.apply(band.inputs());
      double[] chances = chances(outputs);
      for (int i = 0; i < chances.length; i++) {
        odds.merge(NumberForm.values()[i], chances[i], Double::sum);
      }
      logNoise += outputs[OUTPUTS - 1];
    }
    return new FormOdds(odds, StrictMath.exp(logNoise / networks.size()) / band.noise());
  }

  /** Returns each form's chance by one network's outputs. */
  public static double[] chances(float[] outputs) {
    double[] odds = new double[OUTPUTS - 1];
    Arrays.setAll(odds, i -> StrictMath.exp(outputs[i]));
    double total = Arrays.stream(odds).reduce(0, Double::sum);
    return Arrays.stream(odds).map(one -> one / total).toArray();
  }

  /** Returns these odds, with those of some forms times a factor. */
  FormOdds weighted(Predicate<NumberForm> some, double factor) {
    Map<NumberForm, Double> weighted = new EnumMap<>(odds);
    weighted.replaceAll((form, own) -> some.test(form) ? factor * own : own);
    return new FormOdds(weighted, scale);
  }

  /** Returns the likeliest form. Those that are backscatter in one unit first count together. */
  public NumberForm likeliest() {
    return Arrays.stream(NumberForm.values())
        .max(Comparator.comparingDouble(this::withKin).thenComparingDouble(this::own))
        .orElseThrow();
  }

  /** Returns the chance of a form, and of the others that differ from it only in scale. */
  double chance(NumberForm form) {
    return withKin(form) / sum(any -> true);
  }

  private double withKin(NumberForm form) {
    return form.isIn(form.unit()) ? sum(other -> other.isIn(form.unit())) : own(form);
  }

  private double own(NumberForm form) {
    return odds.getOrDefault(form, 0.0);
  }

  private double sum(Predicate<NumberForm> some) {
    return Arrays.stream(NumberForm.values()).filter(some).map(this::own).reduce(0.0, Double::sum);
  }

  /** Returns the decibels in one step of the samples, if they are a logarithm. */
  public double scale() {
    return scale;
  }
}
