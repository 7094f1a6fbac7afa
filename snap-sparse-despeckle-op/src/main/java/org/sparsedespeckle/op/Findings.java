package org.sparsedespeckle.op;

import java.util.List;
import java.util.Objects;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.bands.UnitLabels;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Inputs.Input;

/** Writes what was measured into the target's metadata, its bands' labels and the log. */
final class Findings {
  private final Product source;
  private final Product target;
  private final Inputs inputs;
  private final boolean handedOn;
  private final Logger log;
  private final RunRecord record;

  /**
   * Adds the run's settings to the target's metadata.
   *
   * @param handedOn whether a program gets the product, and may set up more operators later
   */
  Findings(Product source, Product target, Inputs inputs, boolean handedOn, Logger log) {
    this.handedOn = handedOn;
    this.source = source;
    this.target = target;
    this.inputs = inputs;
    this.log = log;
    record = RunRecord.addTo(target.getMetadataRoot(), inputs.settings());
  }

  /** Takes one estimate for each of the inputs. */
  void report(List<Estimate> estimates) {
    for (int i = 0; i < estimates.size(); i++) {
      Input input = inputs.bands().get(i);
      Estimate estimate = estimates.get(i);
      Unit unit = input.job().decibels() ? Unit.DB : estimate.unit();
      String found = estimate.hasSpeckle() ? unit + ", " + estimate.summary() : "copied";
      log.info((prefix(input) + found + ". " + String.join(" ", estimate.notes())).strip());
      MetadataElement element = describe(input, estimate, unit);
      if (input.stated().isEmpty() || !estimate.hasSpeckle()) {
        relabel(input, estimate, element);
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

  private static MetadataElement describe(Input input, Estimate estimate, Unit unit) {
    MetadataElement element = new MetadataElement(input.job().name());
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

  /**
   * A guess is no fact, but SNAP's radar operators need a unit. So it is a band's label only while
   * one may follow, and the metadata then tells a second run not to trust that label.
   */
  private void relabel(Input input, Estimate estimate, MetadataElement element) {
    Band band = target.getBand(input.job().name());
    boolean chained = record.hasCopies();
    boolean plain =
        estimate.toIntensity(10) == estimate.unit().toIntensity(10)
            && !(estimate.unit() == Unit.DB && input.samples().isRescaled());
    String label = UnitLabels.label(input.job(), estimate.unit());
    if ((chained || handedOn) && estimate.hasSpeckle() && plain) {
      band.setUnit(label);
      element.setAttributeString("assumedLabel", label);
    } else {
      String own = source.getBand(input.job().band().name()).getUnit();
      boolean usable = !input.job().band().unit().isEmpty() && !Objects.toString(own, "").isEmpty();
      band.setUnit(usable ? own : Inputs.UNKNOWN);
    }
    if (chained) {
      element.setAttributeString("assumedLabel", input.firstLabel());
      if (estimate.hasSpeckle() && !(plain && label.equals(input.firstLabel()))) {
        log.warning(
            prefix(input)
                + "the later operators were set up for "
                + input.firstLabel()
                + " before the values were read as "
                + estimate.guess().orElse(label)
                + (plain ? ": set unit=" + estimate.unit() : ": scale them with BandMaths first")
                + ".");
      }
    }
  }

  private static String prefix(Input input) {
    return "Sparse-Despeckle, " + input.job().name() + ": ";
  }
}
