package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparsedespeckle.core.BadInputException;

/**
 * Sorts the bands of one product by their labels.
 *
 * @param option what messages call the user's list of names
 * @param besideMatrix whether the product has a matrix too, so that none of these needs to be
 *     filtered
 */
record LabelRule(List<BandInfo> bands, String option, boolean besideMatrix) {
  /**
   * Plans for the bands that the user named, or for all if there are none.
   *
   * @throws BadInputException if a pair is incomplete or nothing is backscatter
   */
  BandPlan plan(List<BandInfo> named) {
    if (bands.isEmpty() && !besideMatrix) {
      throw new BadInputException("The product has no bands: give one that holds backscatter.");
    }

    BandPlan plan = named.isEmpty() ? forProduct() : forNamed(named);
    if (plan.jobs().isEmpty() && !besideMatrix) {
      throw new BadInputException(
          "There is no backscatter to filter among "
              + list(named.isEmpty() ? bands : named)
              + ", by their names and units: name an amplitude, intensity or dB band in "
              + option
              + ", or filter the product that they were computed from.");
    }
    return plan;
  }

  private BandPlan forProduct() {
    if (bands.stream().anyMatch(ComplexPairs::isMatrixElement)) {
      throw new BadInputException(
          "A polarimetric matrix's elements must be filtered together: give one whole matrix, or"
              + " name single intensity bands in "
              + option
              + ".");
    }
    List<BandInfo> stored = bands.stream().filter(band -> !band.virtual()).toList();
    Set<BandJob> jobs = new LinkedHashSet<>();
    List<BandInfo> views = new ArrayList<>();
    List<String> copied = new ArrayList<>();
    for (BandInfo band : bands) {
      BandRole role = BandRole.of(band);
      if (!band.virtual()) {
        switch (role) {
          case BACKSCATTER, UNLABELLED, PACKED -> jobs.add(BandJob.of(band));
          case REAL, IMAGINARY -> jobs.add(ComplexPairs.pair(band, stored, option));

          case DOUBTFUL, ANCILLARY -> copied.add(band.name());
        }
      } else if ((role == BandRole.BACKSCATTER && !BandNames.isContrast(band.name()))
          || role == BandRole.REAL
          || role == BandRole.IMAGINARY) {
        views.add(band);
      } else if (!band.unit().contains("phase") || BandNames.isInterferogram(band.name())) {
        copied.add(band.name());
      }
    }
    if (besideMatrix) {
      // A view of the matrix, such as its span, follows the filtered elements.
      views.stream()
          .map(BandInfo::name)
          .filter(name -> jobs.stream().noneMatch(job -> job.name().equals(name)))
          .forEach(copied::add);
      return distinct(jobs, copied, false);
    }
    // Virtual backscatter only repeats the stored bands, unless there are none.
    if (jobs.isEmpty()) {
      jobs.addAll(forNamed(views).jobs());
    }
    // What lies beside an entropy or a coherence is of their kind.
    if (jobs.isEmpty() && stored.stream().noneMatch(band -> BandNames.isDerived(band.name()))) {
      stored.stream().filter(BandRole::isLastResort).forEach(band -> jobs.add(BandJob.of(band)));
      jobs.forEach(job -> copied.remove(job.name()));
    }
    return distinct(jobs, copied, false);
  }

  private BandPlan forNamed(List<BandInfo> named) {
    Set<BandJob> jobs = new LinkedHashSet<>();
    List<String> copied = new ArrayList<>();
    for (BandInfo band : named) {
      switch (BandRole.of(band)) {
        case BACKSCATTER, UNLABELLED, DOUBTFUL ->
            jobs.add(ComplexPairs.behind(band, bands).orElse(BandJob.of(band)));
        case REAL, IMAGINARY -> jobs.add(ComplexPairs.pair(band, named, option));

        case PACKED -> jobs.add(BandJob.of(band));
        case ANCILLARY -> copied.add(band.name());
      }
    }
    return distinct(jobs, copied, true);
  }

  /** A pair whose intensity is stored beside it needs filtering only once. */
  private static BandPlan distinct(Set<BandJob> jobs, List<String> copied, boolean chosen) {
    Set<String> paired =
        jobs.stream()
            .filter(job -> job.imaginary() != null)
            .map(BandJob::name)
            .collect(Collectors.toSet());
    jobs.removeIf(job -> job.imaginary() == null && paired.contains(job.name()));
    jobs.forEach(job -> copied.addAll(phaseOf(job)));
    return new BandPlan(List.copyOf(jobs), List.copyOf(copied), chosen);
  }

  /** An intensity has no phase, so an interferogram's own bands stay beside it. */
  private static List<String> phaseOf(BandJob job) {
    BandInfo imaginary = job.imaginary();
    if (imaginary == null || !BandNames.isInterferogram(job.band().name())) {
      return List.of();
    } else if (imaginary.equals(job.band())) {
      throw new BadInputException(
          "Band '"
              + job.name()
              + "' is an interferogram, whose phase a speckle filter would lose: use a phase"
              + " filter such as SNAP's GoldsteinPhaseFiltering, or give its magnitude alone.");
    }
    return List.of(job.band().name(), imaginary.name());
  }

  static String list(List<BandInfo> bands) {
    return bands.stream().map(BandInfo::name).collect(Collectors.joining(", "));
  }
}
