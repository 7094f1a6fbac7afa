package org.sparsedespeckle.core.internal.averaging;

import java.util.List;

/**
 * How a step between two pixels counts in each band. A step s in the logarithm weighs (1 + s² / 3
 * h²)⁻⁴, and the factors here are 1 / 3 h² for a tolerance h.
 *
 * @param own for the band's own step
 * @param shared for its part in the mean square of all bands' steps
 * @param common its part in the mean step, which is taken off first, or 0
 */
record Tolerances(float own, float shared, float common) {
  /**
   * Returns those of some bands, for tolerances in units of their speckle.
   *
   * @param differences whether only the bands' differences count, so that the texture which they
   *     have in common is no obstacle
   */
  static List<Tolerances> of(
      List<BandNoise> bands, double own, double shared, boolean differences) {
    double freedom = 1;
    for (BandNoise band : bands) {
      freedom -= differences ? band.weight() * band.weight() : 0;
    }
    double perShared = 1 / (3 * shared * shared * bands.size() * freedom);
    return bands.stream()
        .map(
            band ->
                new Tolerances(
                    (float) (1 / (3 * own * own * band.strength())),
                    (float) (perShared / band.strength()),
                    differences ? band.weight() : 0))
        .toList();
  }
}
