package org.sparsedespeckle.op;

import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.MetadataElement;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.op.TargetLabel.Basis;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.TargetBand;

/** Writes what was measured into the target's metadata, its bands' labels and the log. */
final class MeasurementRecorder {
  /** The operators that compute with a band as its unit field says. */
  private static final Set<String> GO_BY_UNIT =
      Set.of(
          "LinearToFromdB",
          "Calibration",
          "Multilook",
          "Terrain-Flattening",
          "Speckle-Filter",
          "Multi-Temporal-Speckle-Filter");

  private final TargetProduct result;
  private final OperatorPlan plan;
  private final Logger log;
  private final RunRecord record;

  /** Adds the run's settings to the target's metadata. */
  MeasurementRecorder(TargetProduct result, OperatorPlan plan, Logger log) {
    this.result = result;
    this.plan = plan;
    this.log = log;
    record = RunRecord.addTo(result.product().getMetadataRoot(), plan.settings());
  }

  /**
   * Takes a label for each filtered band.
   *
   * @throws BadInputException if operators that are already set up would misread a band
   */
  void report(Run run, List<TargetLabel> labels) {
    List<TargetLabel> before = result.labels();
    if (!record.hasCopies()) {
      result.relabel(labels);
    }
    for (int i = 0; i < labels.size(); i++) {
      // A layer's copy is in the product for good.
      TargetLabel given = (before.get(i).basis() == Basis.LAYER ? before : result.labels()).get(i);
      check(plan.bands().get(i).name(), given, labels.get(i));
    }
    run.report().get(0).forEach(line -> log.info("Sparse-Despeckle: " + line));
    for (List<FilteredBand> job : run.plan().results()) {
      FilteredBand first = job.get(0);
      MetadataElement element = element(plan.bands().get(first.index()), run.estimate(first));
      TargetLabel given = result.labels().get(first.index());
      if (given.basis() == Basis.ASSUMED) {
        element.setAttributeString("assumedLabel", given.unit());
      }
      record.add(element);
    }
  }

  private static MetadataElement element(TargetBand band, BandEstimate estimate) {
    MetadataElement element = new MetadataElement(band.filtered().title());
    if (estimate.hasSpeckle()) {
      element.setAttributeString(
          "unit", (band.isInDecibels() ? Unit.DB : estimate.unit()).toString());
      if (!Double.isNaN(estimate.looks())) {
        element.setAttributeDouble("looks", estimate.looks());
      }
      element.setAttributeDouble("correlationX", estimate.correlation().x());
      element.setAttributeDouble("correlationY", estimate.correlation().y());
      element.setAttributeDouble("grainX", estimate.grain().x());
      element.setAttributeDouble("grainY", estimate.grain().y());
      estimate.noiseFloor().ifPresent(floor -> element.setAttributeDouble("noiseFloor", floor));
      element.setAttributeString("summary", estimate.summary());
    }
    estimate.guess().ifPresent(guess -> element.setAttributeString("guess", guess));
    if (!estimate.notes().isEmpty()) {
      element.setAttributeString("notes", String.join(" ", estimate.notes()));
    }
    return element;
  }

  /** Compares the label that later operators were given with the one that the samples call for. */
  private void check(String name, TargetLabel given, TargetLabel found) {
    if (given.basis() == Basis.LAYER && found.basis() != Basis.LAYER) {
      throw new BadInputException(
          prefix(name) + "the band has changed since the graph was set up: run it again.");
    } else if (found.basis() == Basis.SCALED) {
      String text =
          prefix(name)
              + "the values are a logarithm but not decibels, so SNAP's operators would misread"
              + " them: convert them to decibels with BandMaths first.";
      if (!given.equals(found) || record.operatorsOn(name).anyMatch(GO_BY_UNIT::contains)) {
        throw new BadInputException(text);
      }
      log.warning(text);
    } else if (found.basis() != Basis.LAYER && !found.unit().equals(given.unit())) {
      String unit = found.isLogarithm() ? Unit.DB.toString() : found.unit();
      String text =
          prefix(name)
              + "the later operators were set up for "
              + given.unit()
              + " before the values were read as "
              + unit
              + ": set unit="
              + unit
              + ".";
      if (found.isLogarithm() || given.isLogarithm()) {
        throw new BadInputException(text);
      }
      log.warning(text);
    }
  }

  private static String prefix(String name) {
    return "Sparse-Despeckle, " + name + ": ";
  }
}
