package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.Regime;
import org.sparsedespeckle.core.internal.speckle.Signature;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.ZoneMap;

/** Measures a band's speckle: first its noise floor, then its regimes, then each one's values. */
public final class SpeckleEstimator {
  /** With fewer measured pixels than this, the user is told that the estimate is rough. */
  private static final int FEW_PIXELS = 256;

  /** Regimes are one unless their strengths differ by this factor, or their looks by its square. */
  private static final double DISTINCT = 1.5;

  /** A regime needs about this many flat pixels to be told from a patch of texture. */
  private static final int REGIME_PIXELS = 4096;

  private SpeckleEstimator() {}

  /**
   * Returns the speckle of a band from windows of its intensity, and tells {@code notes} of a
   * doubt. Given looks replace the measured ones, and hold for the whole band.
   *
   * @param withZeros the same windows with the zeros that may be dark water and not fill
   */
  public static SpeckleModel of(
      List<Plane> windows, List<Plane> withZeros, Optional<Double> looks, Consumer<String> notes) {
    Optional<FloorFit> fit = FloorFit.of(withZeros);
    NoiseFloor floor = fit.map(FloorFit::floor).orElse(NoiseFloor.NONE);
    List<Plane> restored =
        fit.map(f -> withZeros.stream().map(f::restore).toList()).orElse(windows);
    Optional<SpeckleModel> mosaic =
        looks.isEmpty() ? mosaic(restored, Modes.of(restored), floor) : Optional.empty();
    Optional<RegimeFit> whole =
        mosaic.isEmpty() ? RegimeFit.of(restored, !floor.isPresent()) : Optional.empty();
    Regime regime =
        whole.map(RegimeFit::regime).orElse(new Regime(RegimeFit.MOST_LOOKS, Correlation.WHITE));
    if (looks.isPresent()) {
      return SpeckleModel.of(new Regime(looks.get(), regime.correlation()), floor, false);
    }
    SpeckleModel model =
        mosaic.orElse(SpeckleModel.of(regime, floor, regime.looks() < Regime.SPECKLE_FREE));
    if (windows.stream().noneMatch(window -> window.hasValue(window.region()))) {
      notes.accept("The band holds no data.");
    } else if (model.main().looks() == RegimeFit.MOST_LOOKS) {
      notes.accept(
          "No speckle can be measured in the band, so it is taken to have none. Set the looks if it has.");
    } else if (whole.filter(measured -> measured.pixels() < FEW_PIXELS).isPresent()) {
      notes.accept(
          "The band has too few pixels for more than a rough estimate. Set the looks if you know them.");
    } else if (model.regimes().stream().allMatch(one -> one.looks() >= Regime.SPECKLE_FREE)) {
      notes.accept("The band has little speckle, and will change little.");
    }
    return model;
  }

  /** Measures each kind of roughness on its own, and drops those that are no regime. */
  private static Optional<SpeckleModel> mosaic(
      List<Plane> windows, List<Signature> signatures, NoiseFloor floor) {
    if (signatures.size() < 2) {
      return Optional.empty();
    }
    double[] equal = new double[signatures.size()];
    List<ZoneMap> maps =
        windows.stream().map(w -> ZoneMap.of(w, w.region(), signatures, equal)).toList();
    List<Regime> regimes = new ArrayList<>();
    List<Signature> kept = new ArrayList<>();
    for (int zone = 0; zone < signatures.size(); zone++) {
      List<Plane> own = new ArrayList<>();
      for (int i = 0; i < windows.size(); i++) {
        own.add(maps.get(i).only(zone, windows.get(i), windows.get(i).region()));
      }
      Optional<Regime> regime =
          RegimeFit.of(own, !floor.isPresent())
              .filter(fit -> fit.typical() && fit.pixels() >= REGIME_PIXELS)
              .map(RegimeFit::regime)
              .filter(found -> regimes.stream().allMatch(other -> differ(found, other, floor)))
              .filter(found -> regimes.isEmpty() || !isScene(found, regimes.get(0)));
      if (regime.isPresent()) {
        regimes.add(regime.get());
        kept.add(signatures.get(zone));
      }
    }
    // Among parts that all have little speckle, the smoothest speaks for the rest.
    if (regimes.stream().allMatch(regime -> regime.looks() >= Regime.SPECKLE_FREE)) {
      return regimes.stream()
          .min((a, b) -> Double.compare(a.strength(), b.strength()))
          .map(smoothest -> SpeckleModel.of(smoothest, floor, false));
    }
    return regimes.size() < 2
        ? Optional.empty()
        : Optional.of(new SpeckleModel(List.copyOf(regimes), List.copyOf(kept), floor, true));
  }

  /** In a band that is mostly free of speckle, woods and towns pass for a coarse kind of it. */
  private static boolean isScene(Regime found, Regime main) {
    return main.looks() > 2 * Regime.SPECKLE_FREE && found.grid().longest() > 1;
  }

  private static boolean differ(Regime a, Regime b, NoiseFloor floor) {
    // Under a floor that is only roughly known, water and land seem to differ by that much more.
    double least = floor.isPresent() ? DISTINCT * DISTINCT : DISTINCT;
    return ratio(a.strength(), b.strength()) > least
        || ratio(a.looks(), b.looks()) > least * DISTINCT;
  }

  private static double ratio(double a, double b) {
    return Math.max(a / b, b / a);
  }
}
