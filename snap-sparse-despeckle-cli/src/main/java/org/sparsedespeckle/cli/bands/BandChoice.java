package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.bands.BandJob;
import org.sparsedespeckle.core.internal.bands.BandPlan;

/**
 * The plan for one file, before its speckle is measured.
 *
 * @param order the bands that reach the output, in its order
 */
record BandChoice(BandTable table, BandPlan plan, List<Integer> order) {
  static BandChoice of(ImageFile image, BandOptions options, Settings settings) {
    BandTable table = new BandTable(image, options.numbers);
    List<String> names = table.names(options.bands);
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    BandPlan plan = table.plan(names, given.isPresent());
    for (BandJob job : plan.jobs()) {
      if (job.imaginary() != null && given.orElse(Unit.INTENSITY) != Unit.INTENSITY) {
        throw new BadInputException(
            table.title(table.indexOf(job.band().name()))
                + " is complex, and comes back as intensity: leave out --unit.");
      }
    }
    List<Integer> order = new ArrayList<>(names.stream().map(table::indexOf).toList());
    IntStream.range(0, table.size())
        .filter(i -> names.isEmpty() || table.band(i).isAlpha())
        .forEach(order::add);
    return new BandChoice(table, plan, order.stream().distinct().toList());
  }

  /** Returns each job's samples, with a prefix for the titles that messages give them. */
  List<SampleSource> sources(String prefix) {
    return plan.jobs().stream()
        .map(
            job ->
                plan.label(
                    job,
                    table.samples(job),
                    prefix + table.title(table.indexOf(job.band().name()))))
        .toList();
  }
}
