package org.sparsedespeckle.scenes;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.simulation.Speckle;

/** A speckled band, and the mean that a perfect filter would give. */
public record Trial(Chip noisy, Chip truth) {
  /** Returns speckle like that of Sentinel-1 GRD, whose grain is about two pixels each way. */
  public static Speckle grd(long seed) {
    return Speckle.correlated(4, 0.52, 0.52, seed);
  }

  public static Trial of(Chip truth, Speckle speckle) {
    return new Trial(truth.under(speckle), truth);
  }

  /** Returns the looks of the speckle that this band in fact has. */
  public double looks() {
    return noisy.times((x, y) -> 1 / truth.get(x, y)).looks();
  }

  /** Returns the filter's error in dB when it is told nothing. */
  public double error() {
    return noisy.filtered().errorFrom(truth);
  }

  /** Returns the share of the truth's departures from 1, in dB, that an output has. */
  public double heightKept(Chip output) {
    Chip heights = truth.map(Chip::decibels);
    return output.map(Chip::decibels).times(heights::get).mean()
        / heights.times(heights::get).mean();
  }

  /** Returns the errors in dB of this band and of another, filtered side by side as one band. */
  public double[] errorsBeside(Trial right) {
    Chip both = noisy.beside(right.noisy).filtered();
    Region second = new Region(noisy.width(), 0, right.noisy.width(), noisy.height());
    return new double[] {
      both.crop(noisy.bounds()).errorFrom(truth), both.crop(second).errorFrom(right.truth)
    };
  }
}
