package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.speckle.ZoneMap;
import org.sparsedespeckle.core.internal.speckle.ZoneSignature;

/** Measures a band's speckle: first its noise floor, then its zones, then each one's statistics. */
public final class SpeckleEstimator {
  public static final String NO_DATA = "The band holds no data.";

  /** From this standard error of the log strength on, the user is told of the doubt. */
  private static final double UNSURE = 0.25;

  /** How many standard errors must lie between the speckle of two zones. */
  private static final double DISTINCT = 3;

  /** The error in log looks or log strength that costs the filter nothing worth a seam. */
  private static final double HARMLESS = 0.12;

  /** A floor is known only roughly, which alone makes water and land differ by this much. */
  private static final double UNDER_A_FLOOR = 0.3;

  /** How many standard errors are taken off a local departure. */
  private static final double SURE = 1.5;

  private record Zone(ZoneSignature signature, Measurement speckle) {}

  private SpeckleEstimator() {}

  /**
   * Returns the speckle of a band from windows of its intensity, and tells {@code notes} of a
   * doubt. What is given holds for the whole band.
   *
   * @param withZeros the same windows with the zeros that may be dark water and not fill
   */
  public static SpeckleModel of(
      List<Plane> windows, List<Plane> withZeros, GivenSpeckle given, Consumer<String> notes) {
    Optional<FloorFit> fit = FloorFit.of(withZeros);
    NoiseFloor floor = fit.map(FloorFit::floor).orElse(NoiseFloor.NONE);
    List<Plane> restored =
        fit.map(f -> withZeros.stream().map(f::restore).toList()).orElse(windows);
    boolean blind = !given.hasLooks() && !given.hasGrain();
    List<Zone> zones =
        blind ? zones(restored, floor.isPresent() ? UNDER_A_FLOOR : HARMLESS) : List.of();
    Optional<Measurement> faintest = faintest(zones);
    if (zones.size() > 1 && faintest.isEmpty()) {
      return new SpeckleModel(
          zones.stream().map(zone -> zone.speckle().toStatistics(given, floor)).toList(),
          zones.stream().map(Zone::signature).toList(),
          floor,
          true);
    }
    Measurement whole =
        faintest.orElseGet(() -> Measurement.of(WindowStatistics.of(restored), given));
    SpeckleStatistics speckle = whole.toStatistics(given, floor);
    if (windows.stream().noneMatch(window -> window.hasValue(window.region()))) {
      notes.accept(NO_DATA);
    } else if (!given.hasLooks()) {
      note(whole).ifPresent(notes);
    }
    return SpeckleModel.of(
        speckle, floor, blind && speckle.looks() < SpeckleStatistics.SPECKLE_FREE);
  }

  /**
   * Returns the log of a window's looks over a zone's, if it has the zone's grain, less what may be
   * chance or ground.
   */
  public static double departure(Plane window, SpeckleStatistics speckle) {
    Correlation correlation = speckle.correlation();
    GivenSpeckle grain = new GivenSpeckle(Double.NaN, correlation.grainX(), correlation.grainY());
    Measurement local = Measurement.of(WindowStatistics.of(List.of(window)), grain);
    double departure =
        StrictMath.log(
            Math.min(StrictMath.exp(local.looks()), SpeckleStatistics.MOST_LOOKS)
                / speckle.looks());
    return Math.copySign(Math.max(Math.abs(departure) - SURE * local.looksDoubt(), 0), departure);
  }

  private static Optional<String> note(Measurement measured) {
    if (Double.isInfinite(measured.looks())) {
      return Optional.of(
          "No speckle can be measured in the band, so it is taken to have none. Set the looks if it has.");
    } else if (measured.isFaint()) {
      return Optional.of("The band has little speckle, and will change little.");
    } else if (measured.strengthDoubt() > UNSURE) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The speckle is hard to tell from the scene, and known only to a factor of %.1f, so some"
                  + " may be left. Set the looks and the grain if you know them.",
              StrictMath.exp(measured.strengthDoubt())));
    }
    return Optional.empty();
  }

  /** Where all zones have little speckle, what sets one apart from the smoothest is the scene. */
  private static Optional<Measurement> faintest(List<Zone> zones) {
    List<Measurement> all = zones.stream().map(Zone::speckle).toList();
    return all.size() > 1 && all.stream().allMatch(Measurement::isFaint)
        ? all.stream().min(Comparator.comparingDouble(Measurement::strength))
        : Optional.empty();
  }

  /** Measures each kind of roughness on its own, and keeps those whose speckle surely differs. */
  private static List<Zone> zones(List<Plane> windows, double slack) {
    List<ZoneSignature> signatures = RoughnessModes.of(windows);
    List<Zone> zones = new ArrayList<>();
    if (signatures.size() < 2) {
      return zones;
    }
    double[] equal = new double[signatures.size()];
    List<ZoneMap> maps =
        windows.stream().map(w -> ZoneMap.of(w, w.region(), signatures, equal)).toList();
    for (int zone = 0; zone < signatures.size(); zone++) {
      List<Plane> own = new ArrayList<>();
      for (int i = 0; i < windows.size(); i++) {
        own.add(maps.get(i).only(zone, windows.get(i), windows.get(i).region()));
      }
      WindowStatistics statistics = WindowStatistics.of(own);
      Measurement found = Measurement.of(statistics, GivenSpeckle.NOTHING);
      if (!statistics.isEmpty()
          && zones.stream().allMatch(other -> found.distance(other.speckle(), slack) > DISTINCT)) {
        zones.add(new Zone(signatures.get(zone), found));
      }
    }
    return zones;
  }
}
