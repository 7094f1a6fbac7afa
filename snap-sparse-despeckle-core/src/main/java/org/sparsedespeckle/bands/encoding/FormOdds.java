package org.sparsedespeckle.bands.encoding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sparsedespeckle.core.internal.measuring.Perceptron;

/** How well a band's samples fit each {@link Form}, as fitted networks see it. Immutable. */
public final class FormOdds {
  /** The file of the networks' numbers, which {@code benchmarks/run fit-forms} writes. */
  public static final String FILE = "forms.txt";

  /** The networks give the log odds of each form, then the log of the noise in dB. */
  public static final int OUTPUTS = Form.values().length + 1;

  private static final class Networks {
    static final List<Perceptron> ALL = Perceptron.read(FormOdds.class, FILE);
  }

  private final Map<Form, Double> odds;
  private final double scale;

  private FormOdds(Map<Form, Double> odds, double scale) {
    this.odds = odds;
    this.scale = scale;
  }

  static FormOdds of(Appearance band) {
    return of(Networks.ALL, band);
  }

  /** Averages the networks' chances, so that a band on which they disagree stays open. */
  public static FormOdds of(List<Perceptron> networks, Appearance band) {
    Map<Form, Double> odds = new EnumMap<>(Form.class);
    double logNoise = 0;
    for (Perceptron network : networks) {
      float[] outputs = network.apply(band.inputs());
      double[] chances = chances(outputs);
      for (int i = 0; i < chances.length; i++) {
        odds.merge(Form.values()[i], chances[i], Double::sum);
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
  FormOdds weighted(Predicate<Form> some, double factor) {
    Map<Form, Double> weighted = new EnumMap<>(odds);
    weighted.replaceAll((form, own) -> some.test(form) ? factor * own : own);
    return new FormOdds(weighted, scale);
  }

  /** Returns the likeliest form. Those that are backscatter in one unit first count together. */
  public Form likeliest() {
    return Arrays.stream(Form.values())
        .max(Comparator.comparingDouble(this::withKin).thenComparingDouble(this::own))
        .orElseThrow();
  }

  /** Returns the chance of a form, and of the others that differ from it only in scale. */
  double chance(Form form) {
    return withKin(form) / sum(any -> true);
  }

  private double withKin(Form form) {
    return form.isIn(form.unit()) ? sum(other -> other.isIn(form.unit())) : own(form);
  }

  private double own(Form form) {
    return odds.getOrDefault(form, 0.0);
  }

  private double sum(Predicate<Form> some) {
    return Arrays.stream(Form.values()).filter(some).map(this::own).reduce(0.0, Double::sum);
  }

  /** Returns the decibels in one step of the samples, if they are a logarithm. */
  public double scale() {
    return scale;
  }
}
