package org.sparsedespeckle.core.internal.speckle;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * All that is known about the speckle of a band: y + floor = (x + floor) n, with gamma speckle n of
 * one of a few kinds, each in its own zone. The steps of the filter ask only this.
 *
 * @param zoneSpeckle the speckle of each zone, the largest first
 * @param signatures what tells each zone from the others; empty if there is only one
 * @param followed whether the looks may depart from a zone's over large areas
 */
public record SpeckleModel(
    List<SpeckleStatistics> zoneSpeckle,
    List<ZoneSignature> signatures,
    NoiseFloor floor,
    boolean followed) {

  /** Returns the model of a band with one kind of speckle. */
  public static SpeckleModel of(SpeckleStatistics speckle, NoiseFloor floor, boolean followed) {
    return new SpeckleModel(List.of(speckle), List.of(), floor, followed);
  }

  /** Returns the speckle of the largest zone. */
  public SpeckleStatistics main() {
    return zoneSpeckle.get(0);
  }

  /** Returns this model with other looks. Those overrule the samples, so they are not followed. */
  public SpeckleModel withLooksTimes(double share) {
    return new SpeckleModel(
        zoneSpeckle.stream()
            .map(one -> new SpeckleStatistics(share * one.looks(), one.correlation()))
            .toList(),
        signatures,
        floor,
        followed && share == 1);
  }

  /** Returns this model for samples from which no noise was subtracted. */
  public SpeckleModel withoutFloor() {
    return new SpeckleModel(zoneSpeckle, signatures, NoiseFloor.NONE, followed);
  }

  /** Returns how many pixels around a region {@link #zones} reads. */
  public int zoneHalo() {
    return signatures.isEmpty() ? 0 : ZoneMap.HALO;
  }

  /** Returns where each zone lies in a region of intensity that has its floor back. */
  public ZoneMap zones(Plane intensity, Region region) {
    double[] strengths = zoneSpeckle.stream().mapToDouble(SpeckleStatistics::strength).toArray();
    return ZoneMap.of(intensity, region, signatures, strengths);
  }

  /** Returns how the looks of a zone are followed on its grid. */
  public LooksMap.Estimator looksEstimator(SpeckleStatistics averaged) {
    return new LooksMap.Estimator(
        averaged, followed && averaged.looks() < 2 * SpeckleStatistics.SPECKLE_FREE);
  }
}
