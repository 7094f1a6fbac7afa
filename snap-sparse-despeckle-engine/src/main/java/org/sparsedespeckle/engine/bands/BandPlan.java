package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.LabelledSource;

/**
 * Which bands of a product are filtered, and which are copied as they are.
 *
 * @param jobs the bands to filter, at least one
 * @param copied the names of the bands to copy
 * @param chosen whether the user named the bands
 */
public record BandPlan(List<BandJob> jobs, List<String> copied, boolean chosen) {
  static final String SOURCE_BANDS = "sourceBands";

  /**
   * Plans from names and units alone: for the bands that the user named, or else for all.
   *
   * @throws BadInputException if a name is unknown, a pair is incomplete or nothing is backscatter
   */
  public static BandPlan of(List<BandInfo> bands, List<String> names) {
    return of(bands, names, SOURCE_BANDS);
  }

  /** Plans from names and units alone, with another word in messages for the list of names. */
  public static BandPlan of(List<BandInfo> bands, List<String> names, String option) {
    return new Planner(bands, option).plan(names);
  }

  /**
   * Plans like {@link #of(List, List)}, and also finds i and q bands that no label gives away.
   *
   * @param option what messages call the user's list of names
   * @param samples gives a band's samples. It is asked only for neighbours that both have neither a
   *     telling name nor a unit, and a few small windows of them are read.
   */
  public static BandPlan of(
      List<BandInfo> bands,
      List<String> names,
      String option,
      Function<BandJob, SampleSource> samples) {
    BandPlan plan = of(bands, names, option);
    return new BandPlan(UnlabelledPairs.join(plan.jobs, bands, samples), plan.copied, plan.chosen);
  }

  /**
   * Returns a job's samples with all that its labels say, for {@code Despeckler.prepare}.
   *
   * @param title what messages call the band
   */
  public SampleSource label(BandJob job, SampleSource samples, String title) {
    BandLabels labels =
        new BandLabels(
            title,
            job.kind(),
            chosen || jobs.size() == 1,
            UnitLabels.inName(job.name()),
            job.band().guess());
    return new LabelledSource(samples, job.declaredUnit(), labels);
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
                + "': name only the bands to filter in "
                + SOURCE_BANDS
                + ".");
      }
    }
  }
}
