package org.sparsedespeckle.op;

import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.MetadataElement;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.op.TargetLabel.Basis;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Inputs.Input;
import org.sparsedespeckle.op.internal.Matrix;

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
  private final Inputs inputs;
  private final Logger log;
  private final RunRecord record;

  /** Adds the run's settings to the target's metadata. */
  MeasurementRecorder(TargetProduct result, Inputs inputs, Logger log) {
    this.result = result;
    this.inputs = inputs;
    this.log = log;
    record = RunRecord.addTo(result.product().getMetadataRoot(), inputs.settings());
  }

  /**
   * Takes an estimate for each filtered band, and a label for each that is no element of a matrix.
   *
   * @throws BadInputException if operators that are already set up would misread a band
   */
  void report(List<Estimate> estimates, List<TargetLabel> labels) {
    if (!inputs.matrices().isEmpty()) {
      reportMatrices(estimates);
      return;
    }
    List<TargetLabel> before = result.labels();
    if (!record.hasCopies()) {
      result.relabel(labels);
    }
    for (int i = 0; i < labels.size(); i++) {
      // A layer's copy is in the product for good.
      TargetLabel given = (before.get(i).basis() == Basis.LAYER ? before : result.labels()).get(i);
      check(inputs.bands().get(i), given, labels.get(i));
    }
    for (int i = 0; i < estimates.size(); i++) {
      Input input = inputs.bands().get(i);
      Estimate estimate = estimates.get(i);
      Unit unit = input.job().decibels() ? Unit.DB : estimate.unit();
      MetadataElement element = announce(input.job().name(), estimate, unit);
      TargetLabel given = result.labels().get(i);
      if (given.basis() == Basis.ASSUMED) {
        element.setAttributeString("assumedLabel", given.unit());
      }
      record.add(element);
    }
    long filtered =
        estimates.stream()
            .filter(Estimate::hasSpeckle)
            .filter(each -> !each.guess().orElse("").endsWith(" difference"))
            .count();
    if (filtered > 1 && !inputs.joint()) {
      log.info(
          "Sparse-Despeckle filters "
              + filtered
              + " backscatter bands one by one. If they are polarisations or dates of one scene, joint=true"
              + " leaves less speckle.");
    }
  }

  private void reportMatrices(List<Estimate> estimates) {
    int first = 0;
    for (Matrix matrix : inputs.matrices()) {
      record.add(announce(matrix.title(), estimates.get(first), Unit.INTENSITY));
      first += matrix.elements().size();
    }
  }

  /** Logs an estimate, and returns it as metadata. */
  private MetadataElement announce(String name, Estimate estimate, Unit unit) {
    String found = estimate.hasSpeckle() ? unit + ", " + estimate.summary() : "copied";
    log.info((prefix(name) + found + ". " + String.join(" ", estimate.notes())).strip());
    MetadataElement element = new MetadataElement(name);
    if (estimate.hasSpeckle()) {
      element.setAttributeString("unit", unit.toString());
      element.setAttributeDouble("looks", estimate.looks());
      element.setAttributeDouble("correlationX", estimate.correlationX());
      element.setAttributeDouble("correlationY", estimate.correlationY());
      element.setAttributeDouble("grainX", estimate.grainX());
      element.setAttributeDouble("grainY", estimate.grainY());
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
  private void check(Input input, TargetLabel given, TargetLabel found) {
    if (given.basis() == Basis.LAYER && found.basis() != Basis.LAYER) {
      throw new BadInputException(
          prefix(input) + "the band has changed since the graph was set up: run it again.");
    } else if (found.basis() == Basis.SCALED) {
      String text =
          prefix(input)
              + "the values are a logarithm but not decibels, so SNAP's operators would misread"
              + " them: convert them to decibels with BandMaths first.";
      if (!given.equals(found)
          || record.operatorsOn(input.job().name()).anyMatch(GO_BY_UNIT::contains)) {
        throw new BadInputException(text);
      }
      log.warning(text);
    } else if (found.basis() != Basis.LAYER && !found.unit().equals(given.unit())) {
      String unit = found.isLogarithm() ? Unit.DB.toString() : found.unit();
      String text =
          prefix(input)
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

  private static String prefix(Input input) {
    return prefix(input.job().name());
  }

  private static String prefix(String name) {
    return "Sparse-Despeckle, " + name + ": ";
  }
}
