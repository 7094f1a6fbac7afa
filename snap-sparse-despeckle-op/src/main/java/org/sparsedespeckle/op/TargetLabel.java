package org.sparsedespeckle.op;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.TargetBand;

/**
 * What later operators are told of a band that was given to the filter.
 *
 * @param unit the band's unit field
 */
record TargetLabel(String unit, Basis basis) {
  /** The label of a band for which SNAP has no unit. Some of SNAP's operators fail on no label. */
  private static final String UNKNOWN = "unknown";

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
  static TargetLabel expected(TargetBand band, Settings settings) {
    if (band.filtered().job() instanceof MatrixJob matrix) {
      // Without names that say so, units would make a later run take the cross terms for i and q.
      return new TargetLabel(
          matrix.isNamed() ? band.filtered().formedUnit() : UNKNOWN, Basis.STATED);
    }
    BandJob job = band.job().orElseThrow();
    Optional<Unit> stated = stated(band, job, settings);
    Unit likely = job.band().integers() ? Unit.AMPLITUDE : Unit.INTENSITY;
    return new TargetLabel(
        UnitLabels.label(job, stated.orElse(likely)),
        stated.isPresent() ? Basis.STATED : Basis.ASSUMED);
  }

  /** Returns the label of each filtered band, once it is measured. */
  static List<TargetLabel> measured(OperatorPlan plan, Run run) {
    return plan.bands().stream()
        .map(band -> measured(band, run.estimate(band.filtered()), plan.settings()))
        .toList();
  }

  private static TargetLabel measured(TargetBand band, BandEstimate estimate, Settings settings) {
    if (!(band.filtered().job() instanceof BandJob job)) {
      return expected(band, settings);
    } else if (!estimate.hasSpeckle()) {
      String own = Objects.toString(band.origin().getUnit(), "");
      return new TargetLabel(
          job.band().unit().isEmpty() || own.isEmpty() ? UNKNOWN : own, Basis.LAYER);
    }
    Unit unit = estimate.unit();
    // A name like Intensity_VV yields to samples that are plainly decibels.
    if (job.decibels() || stated(band, job, settings).filter(unit::equals).isPresent()) {
      return expected(band, settings);
    }
    return estimate.encoding().scale() != 1 || (unit == Unit.DB && band.isRescaled())
        ? new TargetLabel(UNKNOWN, Basis.SCALED)
        : new TargetLabel(UnitLabels.label(job, unit), Basis.ASSUMED);
  }

  private static Optional<Unit> stated(TargetBand band, BandJob job, Settings settings) {
    return band.isRescaled() ? Optional.empty() : UnitLabels.stated(job, settings);
  }

  boolean isLogarithm() {
    return basis == Basis.SCALED || unit.endsWith("_db");
  }
}
