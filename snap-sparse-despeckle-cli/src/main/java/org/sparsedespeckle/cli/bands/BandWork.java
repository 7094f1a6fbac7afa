package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.write.OutputBand;

/** What becomes of each band of one image, and the report of it. Immutable once prepared. */
public final class BandWork {
  private final BandTable table;
  private final Settings settings;
  private final List<BandOutput> outputs = new ArrayList<>();
  private final List<String> report = new ArrayList<>();
  private int backscatter;

  private BandWork(BandChoice choice, List<Despeckler> filters, Settings settings) {
    this.table = choice.table();
    this.settings = settings;
    List<BandJob> jobs = choice.rule().plan().jobs();
    List<BandInfo> firsts = jobs.stream().map(BandJob::band).toList();
    choice.rule().notes().forEach(this::say);
    List<MatrixWork> matrices =
        choice.rule().matrices().stream().map(job -> new MatrixWork(table, job, settings)).toList();
    matrices.forEach(matrix -> matrix.report().forEach(this::say));
    for (int index : choice.order()) {
      matrices.forEach(matrix -> outputs.addAll(matrix.outputs(table.info(index))));
      if (matrices.stream().anyMatch(matrix -> matrix.takes(table.info(index)))) {
        continue;
      }
      int job = firsts.indexOf(table.info(index));
      if (job >= 0) {
        filter(index, jobs.get(job), filters.get(job));
      }
      boolean paired =
          job >= 0 || jobs.stream().anyMatch(one -> table.info(index).equals(one.imaginary()));
      if (table.band(index).isAlpha()) {
        copy(index, "alpha, copied. Where it is 0, the other bands have no data.");
      } else if (choice.rule().plan().copied().contains(table.info(index).name())) {
        copy(
            index,
            paired
                ? "copied too, to keep the interferogram's phase."
                : "copied, since its name or unit is not that of backscatter.");
      } else if (!paired) {
        say(table.title(index) + ": left out, since its i and q are filtered.");
      }
    }
    String unchosen =
        IntStream.range(0, table.size())
            .filter(index -> !choice.order().contains(index))
            .mapToObj(table::label)
            .collect(Collectors.joining(", "));
    if (!unchosen.isEmpty()) {
      say("Left out, since --bands does not name them: " + unchosen + ".");
    }
    if (backscatter > 1
        && !settings.get(Parameter.JOINT).map(Boolean::parseBoolean).orElse(false)) {
      say("The bands are filtered one by one. If they show one scene, --joint true does better.");
    }
  }

  /**
   * Measures the bands of some images, which with {@code joint} are filtered together.
   *
   * @throws BadInputException if the flags do not suit one, or its samples leave their meaning open
   */
  public static List<BandWork> prepare(
      List<ImageFile> images, BandOptions options, Settings settings) {
    List<BandChoice> choices = new ArrayList<>();
    List<SampleSource> sources = new ArrayList<>();
    for (ImageFile image : images) {
      String prefix = images.size() > 1 ? image.path() + ": " : "";
      try {
        choices.add(BandChoice.of(image, options, settings));
      } catch (BadInputException e) {
        throw new BadInputException(prefix + e.getMessage(), e);
      }
      sources.addAll(choices.get(choices.size() - 1).sources(prefix));
    }
    List<Despeckler> filters =
        sources.isEmpty() ? List.of() : Despeckler.prepare(sources, settings, done -> {});
    List<BandWork> works = new ArrayList<>();
    int first = 0;
    for (BandChoice choice : choices) {
      int end = first + choice.rule().plan().jobs().size();
      works.add(new BandWork(choice, filters.subList(first, end), settings));
      first = end;
    }
    return works;
  }

  /** Returns the output's bands in order. Read a region of all of them before the next region. */
  public List<BandOutput> outputs() {
    return List.copyOf(outputs);
  }

  /** Returns lines for the user on what happens to each band. */
  public List<String> report() {
    return List.copyOf(report);
  }

  private void copy(int index, String reason) {
    if (table.band(index).isRounded()) {
      throw new BadInputException(
          table.title(index).replaceAll("\\p{Cc}", " ")
              + " holds whole numbers of 2^53 or more, which a GeoTIFF cannot keep beside filtered"
              + " bands: name the other bands with --bands.");
    }
    OutputBand output = OutputBand.copied(table.band(index));
    outputs.add(BandOutput.copied(output));
    say(table.title(index) + ": " + reason);
    if (output.isWide()) {
      say("  The output is float64, since float32 would round these values.");
    }
  }

  private void filter(int index, BandJob job, Despeckler filter) {
    Estimate estimate = filter.estimate();
    if (!estimate.hasSpeckle()) {
      copy(index, "copied.");
      estimate.notes().forEach(note -> say("  " + note));
      return;
    }
    Band band = table.band(index);
    OutputBand output = OutputBand.filtered(band).withoutItem(BandTable.GUESS);
    output =
        estimate.guess().isEmpty()
            ? output
            : output.withItem(BandTable.GUESS, estimate.guess().get());
    String title = table.title(index);
    BandInfo imaginary = job.imaginary();
    boolean pair = imaginary != null && !band.isComplex();
    if (imaginary != null && pair) {
      title =
          "Bands " + table.label(index) + " and " + table.label(table.indexOf(imaginary.name()));
      output = band.name().isPresent() ? output.withName(job.name()) : output;
    }
    boolean said = band.declaredUnit().equals(Optional.of(estimate.unit()));
    if (pair || (settings.get(Parameter.UNIT).isPresent() && !said)) {
      output = output.withUnit(label(estimate.unit()));
    }
    boolean zeros = pair && PairIntensity.missesZeros(band);
    outputs.add(
        new BandOutput(
            output,
            zeros ? region -> withoutZeros(filter, region) : filter::filter,
            filter::workingMemory,
            Optional.empty()));
    Optional<Encoding> guess = estimate.guess().flatMap(EncodingText::read);
    if (guess.map(Encoding::content).orElse(Content.BACKSCATTER) == Content.CONTRAST) {
      say(title + ": a difference or ratio, filtered so that it keeps its mean.");
    } else {
      backscatter++;
      say(title + ": " + unit(job, estimate, guess) + ", " + estimate.summary() + ".");
    }
    estimate.notes().forEach(note -> say("  " + note));
  }

  /** The zeros that the filter leaves are the border, which was no-data. */
  private static float[] withoutZeros(Despeckler filter, Region region) {
    float[] samples = filter.filter(region);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = samples[i] == 0 ? Float.NaN : samples[i];
    }
    return samples;
  }

  private String unit(BandJob job, Estimate estimate, Optional<Encoding> guess) {
    boolean stated = UnitLabels.stated(job, settings).equals(Optional.of(estimate.unit()));
    String origin =
        job.imaginary() != null
            ? "from complex"
            : settings.get(Parameter.UNIT).isPresent() ? "given" : stated ? "declared" : "guessed";
    double scale = guess.map(Encoding::scale).orElse(1.0);
    return scale == 1
        ? label(estimate.unit()) + " (" + origin + ")"
        : "steps of " + EncodingText.number(scale) + " dB (guessed)";
  }

  private static String label(Unit unit) {
    return unit == Unit.DB ? "dB" : unit.toString();
  }

  /** Names come from the file, and must not steer the terminal. */
  private void say(String line) {
    report.add(line.replaceAll("\\p{Cc}", " "));
  }
}
