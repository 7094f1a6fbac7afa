package org.sparsedespeckle.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.band.Band;
import org.sparsedespeckle.cli.io.write.OutputBand;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** The filters for the bands of one image, and the report on what was assumed and measured. */
record BandWork(List<String> report, List<BandWork.Output> outputs) {
  /** A band to write. One with no filter is copied. */
  record Output(OutputBand description, Optional<Despeckler> filter) {
    float[] read(Region region) {
      return filter.map(f -> f.filter(region)).orElseGet(() -> description.source().read(region));
    }

    long workingMemory(int side) {
      return filter.map(f -> f.workingMemory(side)).orElse(8L * side * side);
    }
  }

  static List<BandWork> prepare(List<ImageFile> images, Settings settings) {
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    List<Band> measures =
        images.stream().flatMap(i -> i.bands().stream()).filter(b -> !b.isAlpha()).toList();
    if (given.orElse(Unit.INTENSITY) != Unit.INTENSITY
        && measures.stream().anyMatch(Band::isComplex)) {
      throw new BadInputException(
          "A band is complex, and comes back as intensity: leave out --unit.");
    }
    Iterator<Despeckler> filters = Despeckler.prepare(measures, settings, done -> {}).iterator();
    List<BandWork> works = new ArrayList<>();
    for (ImageFile image : images) {
      BandWork work = new BandWork(new ArrayList<>(), new ArrayList<>());
      for (Band band : image.bands()) {
        String title =
            "Band "
                + (work.outputs.size() + 1)
                + band.name().map(name -> " (" + name + ")").orElse("");
        if (band.isAlpha()) {
          work.report.add(title + ": alpha, copied. Where it is 0, the other bands have no data.");
          work.outputs.add(new Output(OutputBand.copied(band), Optional.empty()));
        } else {
          work.add(title, band, filters.next(), settings);
        }
      }
      works.add(work);
    }
    return works;
  }

  private void add(String title, Band band, Despeckler filter, Settings settings) {
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    Estimate estimate = filter.estimate();
    OutputBand description = OutputBand.filtered(band);
    if ((given.isPresent() || band.holdsIntegers())
        && !band.declaredUnit().equals(Optional.of(estimate.unit()))) {
      description =
          description.withUnit(estimate.unit() == Unit.DB ? "dB" : estimate.unit().toString());
    }
    outputs.add(new Output(description, Optional.of(filter)));
    String origin = band.declaredUnit().isPresent() ? "declared" : "assumed";
    report.add(
        title
            + ": "
            + (estimate.unit() == Unit.DB ? "dB" : estimate.unit())
            + (" (" + (band.isComplex() ? "from complex" : given.isPresent() ? "given" : origin))
            + ("), looks " + rounded(estimate.looks()))
            + (settings.get(Parameter.LOOKS).isPresent() ? " (given)" : " (estimated)")
            + (", correlation " + rounded(estimate.correlationX()) + " in x")
            + (" and " + rounded(estimate.correlationY()) + " in y."));
    for (String note : estimate.notes()) {
      report.add("  " + note);
    }
  }

  private static String rounded(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }
}
