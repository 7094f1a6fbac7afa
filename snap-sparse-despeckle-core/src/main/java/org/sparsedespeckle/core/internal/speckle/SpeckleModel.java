package org.sparsedespeckle.core.internal.speckle;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * All that is known about the speckle of a band: y + floor = (x + floor) n, with gamma speckle n of
 * one of a few regimes. The steps of the filter ask only this.
 *
 * @param regimes the kinds of speckle, the most widespread first
 * @param signatures what tells each regime from the others; empty if there is only one
 * @param followed whether the looks may depart from a regime's over large areas
 */
public record SpeckleModel(
    List<SpeckleStatistics> regimes,
    List<ZoneSignature> signatures,
    NoiseFloor floor,
    boolean followed) {

  /** Returns the model of a band with one kind of speckle. */
  public static SpeckleModel of(SpeckleStatistics regime, NoiseFloor floor, boolean followed) {
    return new SpeckleModel(List.of(regime), List.of(), floor, followed);
  }

  /** Returns the most widespread regime. */
  public SpeckleStatistics main() {
    return regimes.get(0);
  }

  /** Returns this model with other looks. Those overrule the samples, so they are not followed. */
  public SpeckleModel withLooksTimes(double share) {
    return new SpeckleModel(
        regimes.stream()
            .map(one -> new SpeckleStatistics(share * one.looks(), one.correlation()))
            .toList(),
        signatures,
        floor,
        followed && share == 1);
  }

  /** Returns this model for samples from which no noise was subtracted. */
  public SpeckleModel withoutFloor() {
    return new SpeckleModel(regimes, signatures, NoiseFloor.NONE, followed);
  }

  /** Returns how many pixels around a region {@link #zones} reads. */
  public int zoneReach() {
    return signatures.isEmpty() ? 0 : ZoneMap.REACH;
  }

  /** Returns where each regime holds in a region of intensity that has its floor back. */
  public ZoneMap zones(Plane intensity, Region region) {
    double[] strengths = regimes.stream().mapToDouble(SpeckleStatistics::strength).toArray();
    return ZoneMap.of(intensity, region, signatures, strengths);
  }

  /** Returns how the looks of a regime are followed on its grid. */
  public LooksMap.Gauge gauge(SpeckleStatistics averaged) {
    return new LooksMap.Gauge(
        averaged, followed && averaged.looks() < 2 * SpeckleStatistics.SPECKLE_FREE);
  }
}
