package org.sparsedespeckle.op;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Inputs.Input;

/**
 * What later operators are told of a band that was given to the filter.
 *
 * @param unit the band's unit field
 */
record TargetLabel(String unit, Basis basis) {
  /** Why a band has its unit field. */
  enum Basis {
    /** The user, or the source band's unit or name, says so. */
    STATED,
    /** The samples or their type suggest it. */
    ASSUMED,
    /** The band is a logarithm in other steps than decibels, for which SNAP has no word. */
    SCALED,
    /** The band has no speckle, and keeps what it came with. */
    LAYER
  }

  /** Returns a band's label before any pixel is read. */
  static TargetLabel expected(Input input) {
    Unit likely = input.job().band().integers() ? Unit.AMPLITUDE : Unit.INTENSITY;
    return new TargetLabel(
        UnitLabels.label(input.job(), input.stated().orElse(likely)),
        input.stated().isPresent() ? Basis.STATED : Basis.ASSUMED);
  }

  /** Returns the label of each of the inputs, given its estimate. */
  static List<TargetLabel> measured(Product source, Inputs inputs, List<Estimate> estimates) {
    return IntStream.range(0, inputs.bands().size())
        .mapToObj(i -> measured(source, inputs.bands().get(i), estimates.get(i)))
        .toList();
  }

  private static TargetLabel measured(Product source, Input input, Estimate estimate) {
    if (!estimate.hasSpeckle()) {
      String own = Objects.toString(source.getBand(input.job().band().name()).getUnit(), "");
      boolean usable = !input.job().band().unit().isEmpty() && !own.isEmpty();
      return new TargetLabel(usable ? own : Inputs.UNKNOWN, Basis.LAYER);
    }
    Unit unit = estimate.unit();
    // A name like Intensity_VV yields to samples that are plainly decibels.
    if (input.job().decibels() || input.stated().filter(unit::equals).isPresent()) {
      return expected(input);
    }
    boolean scaled =
        estimate.toIntensity(10) != unit.toIntensity(10)
            || (unit == Unit.DB && input.samples().isRescaled());
    return scaled
        ? new TargetLabel(Inputs.UNKNOWN, Basis.SCALED)
        : new TargetLabel(UnitLabels.label(input.job(), unit), Basis.ASSUMED);
  }

  boolean isLogarithm() {
    return basis == Basis.SCALED || unit.endsWith("_db");
  }
}
