package org.sparsedespeckle.op.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparsedespeckle.core.BadInputException;

/**
 * Which bands of a product are filtered, and which are copied as they are.
 *
 * @param jobs the bands to filter, at least one
 * @param copied the names of the bands to copy
 */
public record BandPlan(List<BandJob> jobs, List<String> copied) {
  /**
   * Plans for the bands that the user named, or for the whole product if there are none.
   *
   * @throws BadInputException if a name is unknown, a pair is incomplete or nothing is backscatter
   */
  public static BandPlan of(List<BandInfo> bands, List<String> names) {
    List<BandInfo> named =
        names.stream()
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .map(name -> find(name, bands))
            .distinct()
            .toList();
    BandPlan plan = named.isEmpty() ? forProduct(bands) : forNamed(named, bands);
    if (plan.jobs.isEmpty()) {
      throw new BadInputException(
          "There is no backscatter to filter among "
              + list(named.isEmpty() ? bands : named)
              + ": name an amplitude, intensity or dB band in sourceBands.");
    }
    plan.checkNames(false);
    return plan;
  }

  /**
   * Checks that no two bands of the result have one name. SNAP ignores the letter case of names.
   *
   * @throws BadInputException if two do
   */
  public void checkNames(boolean withRatios) {
    List<String> names = new ArrayList<>(copied);
    for (BandJob job : jobs) {
      names.add(job.name());
      if (withRatios) {
        names.add(job.ratioName());
      }
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new BadInputException(
            "The result would have two bands named '"
                + name
                + "': name only the bands to filter in sourceBands.");
      }
    }
  }

  private static BandPlan forProduct(List<BandInfo> bands) {
    if (bands.stream().anyMatch(ComplexPairs::isMatrixElement)) {
      throw new BadInputException(
          "The product is a polarimetric matrix, whose elements must be filtered together: use"
              + " Polarimetric-Speckle-Filter, or name single intensity bands in sourceBands.");
    }
    List<BandInfo> stored = bands.stream().filter(band -> !band.virtual()).toList();
    Set<BandJob> jobs = new LinkedHashSet<>();
    List<BandInfo> views = new ArrayList<>();
    List<String> copied = new ArrayList<>();
    for (BandInfo band : bands) {
      BandRole role = BandRole.of(band);
      if (!band.virtual()) {
        switch (role) {
          case BACKSCATTER, UNLABELLED -> jobs.add(BandJob.of(band));
          case REAL, IMAGINARY -> jobs.add(ComplexPairs.pair(band, stored));
          case PACKED -> jobs.add(BandJob.packed(band));
          case DOUBTFUL, ANCILLARY -> copied.add(band.name());
        }
      } else if (role == BandRole.BACKSCATTER
          || role == BandRole.REAL
          || role == BandRole.IMAGINARY) {
        views.add(band);
      } else if (!band.unit().contains("phase")) {
        copied.add(band.name());
      }
    }
    // Virtual backscatter only repeats the stored bands, unless there are none.
    if (jobs.isEmpty()) {
      jobs.addAll(forNamed(views, bands).jobs);
    }
    return distinct(jobs, copied);
  }

  private static BandPlan forNamed(List<BandInfo> named, List<BandInfo> bands) {
    Set<BandJob> jobs = new LinkedHashSet<>();
    List<String> copied = new ArrayList<>();
    for (BandInfo band : named) {
      switch (BandRole.of(band)) {
        case BACKSCATTER, UNLABELLED, DOUBTFUL ->
            jobs.add(ComplexPairs.behind(band, bands).orElse(BandJob.of(band)));
        case REAL, IMAGINARY -> jobs.add(ComplexPairs.pair(band, named));
        case PACKED -> jobs.add(BandJob.packed(band));
        case ANCILLARY -> copied.add(band.name());
      }
    }
    return distinct(jobs, copied);
  }

  /** A pair whose intensity is stored beside it needs filtering only once. */
  private static BandPlan distinct(Set<BandJob> jobs, List<String> copied) {
    Set<String> paired =
        jobs.stream()
            .filter(job -> job.imaginary() != null)
            .map(BandJob::name)
            .collect(Collectors.toSet());
    jobs.removeIf(job -> job.imaginary() == null && paired.contains(job.name()));
    return new BandPlan(List.copyOf(jobs), List.copyOf(copied));
  }

  private static BandInfo find(String name, List<BandInfo> bands) {
    return bands.stream()
        .filter(band -> band.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no band '" + name + "': choose from " + list(bands) + "."));
  }

  private static String list(List<BandInfo> bands) {
    return bands.isEmpty()
        ? "no bands"
        : bands.stream().map(BandInfo::name).collect(Collectors.joining(", "));
  }
}
