package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandWords;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.ProductPlan;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.write.OutputBand;

/**
 * One band of an output file.
 *
 * @param origin the input's band in whose place it stands
 * @param filtered where its samples come from, unless it is a copy
 */
public record ResultBand(BandInfo origin, OutputBand description, Optional<FilteredBand> filtered) {
  /**
   * Returns the bands of one file's output in their order, and tells {@code notes} what that does
   * to the file.
   */
  public static List<ResultBand> of(
      FileDataset files, Run run, int product, Consumer<String> notes) {
    ProductPlan plan = run.plan().products().get(product);
    List<ResultBand> bands = new ArrayList<>();
    for (Job job : plan.jobs()) {
      for (FilteredBand band : run.plan().results(job)) {
        BandInfo origin = band.origin().band();
        bands.add(
            run.estimate(band).hasSpeckle()
                ? new ResultBand(origin, describe(files, run, band), Optional.of(band))
                : copy(files, origin, notes));
      }
    }
    plan.copied().forEach(band -> bands.add(copy(files, band, notes)));
    bands.sort(Comparator.comparingInt(band -> plan.kept().indexOf(band.origin)));
    return bands;
  }

  private static ResultBand copy(FileDataset files, BandInfo band, Consumer<String> notes) {
    String title = "Band " + files.label(band).replaceAll("\\p{Cc}", " ");
    if (files.band(band).isRounded()) {
      throw new BadInputException(
          title
              + " holds whole numbers of 2^53 or more, which a GeoTIFF cannot keep beside filtered bands: name the other bands with --bands.");
    }
    OutputBand output = OutputBand.copied(files.band(band));
    if (output.isWide()) {
      notes.accept(title + ": The output is float64, since float32 would round these values.");
    }
    return new ResultBand(band, output, Optional.empty());
  }

  private static OutputBand describe(FileDataset files, Run run, FilteredBand band) {
    return band.element().isPresent()
        ? element(files, band)
        : power(
            files.band(band.origin().band()),
            band,
            run.estimate(band),
            run.plan().request().settings());
  }

  private static OutputBand element(FileDataset files, FilteredBand band) {
    Band source = files.samples(band.origin());
    OutputBand output =
        band.isFormed()
            ? new OutputBand(source, Metadata.NONE, false, false)
            : OutputBand.filtered(source).withoutItem(BandWords.GUESS);
    return band.isFormed() || band.origin().band().isComplex()
        ? output.withName(band.name()).withUnit(band.formedUnit())
        : output;
  }

  private static OutputBand power(
      Band source, FilteredBand band, BandEstimate estimate, Settings settings) {
    OutputBand output = OutputBand.filtered(source).withoutItem(BandWords.GUESS);
    if (estimate.guess().isPresent()) {
      output = output.withItem(BandWords.GUESS, estimate.guess().get());
    }
    boolean pair = band.job().bands().size() > 1;
    if (pair && source.name().isPresent()) {
      output = output.withName(band.name());
    }
    boolean said = source.declaredUnit().equals(Optional.of(estimate.unit()));
    return pair || (settings.isGiven(Parameter.UNIT) && !said)
        ? output.withUnit(UnitLabels.word(estimate.unit()))
        : output;
  }
}
