package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.formats.ImageFile;

/**
 * The plan for one file, before its speckle is measured.
 *
 * @param order the bands that reach the output, in its order
 */
record BandChoice(BandTable table, BandRule rule, List<Integer> order) {
  static BandChoice of(ImageFile image, BandOptions options, Settings settings) {
    BandTable table = new BandTable(image, options.numbers);
    List<String> names = table.names(options.bands);
    BandRule rule = BandRule.of(table, names, options.matrix(), settings);
    List<Integer> order = new ArrayList<>(names.stream().map(table::indexOf).toList());
    IntStream.range(0, table.size())
        .filter(i -> names.isEmpty() || table.band(i).isAlpha())
        .forEach(order::add);
    return new BandChoice(table, rule, order.stream().distinct().toList());
  }

  /** Returns each job's samples, with a prefix for the titles that messages give them. */
  List<SampleSource> sources(String prefix) {
    return rule.plan().jobs().stream()
        .map(job -> rule.label(job, table.samples(job), prefix + table.title(job.band())))
        .toList();
  }
}
