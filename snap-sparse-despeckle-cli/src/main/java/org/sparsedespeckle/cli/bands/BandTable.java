package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandPlan;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;

/** The bands of one file in the terms of core's band rule. Indexes count from 0. Immutable. */
public final class BandTable implements BandRule.Image {
  /** The band item in which an output records what was guessed of its input. */
  static final String GUESS = "SPARSE_DESPECKLE_GUESS";

  private final List<Band> bands = new ArrayList<>();
  private final List<BandInfo> infos = new ArrayList<>();

  public BandTable(ImageFile image, NumberOptions numbers) {
    image.bands().forEach(band -> bands.add(numbers.apply(band)));
    List<String> names = BandWords.uniqueNames(bands.stream().map(Band::name).toList());
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      boolean scaled = band.scale().orElse(1) != 1 || band.offset().orElse(0) != 0;
      BandInfo info =
          new BandWords(band.unitLabel(), band.items(), image.items())
              .info(names.get(i), band.isComplex(), band.isAlpha(), band.holdsIntegers(), scaled);
      if (band.isComplex() && !info.unit().equals(BandInfo.PACKED)) {
        bands.set(i, band.part(false));
      }
      infos.add(info);
    }
  }

  int size() {
    return bands.size();
  }

  Band band(int index) {
    return bands.get(index);
  }

  /** Returns the real numbers that a matrix takes from a band. */
  Band band(Part part) {
    Band band = band(indexOf(part.band().name()));
    return band.isComplex() ? band.part(part.imaginary()) : band;
  }

  @Override
  public SampleSource numbers(Part part) {
    return PairIntensity.keepingZeros(band(part));
  }

  @Override
  public boolean isAlpha(BandInfo band) {
    return band(indexOf(band.name())).isAlpha();
  }

  @Override
  public String option(String name) {
    return "--" + name;
  }

  @Override
  public List<BandInfo> infos() {
    return List.copyOf(infos);
  }

  BandInfo info(int index) {
    return infos.get(index);
  }

  int indexOf(String name) {
    return infos.stream()
        .map(info -> BandWords.key(info.name()))
        .toList()
        .indexOf(BandWords.key(name));
  }

  /** Returns the names for the user's choices, of which each is a name or a number from 1. */
  List<String> names(List<String> choices) {
    List<String> names = new ArrayList<>();
    for (String choice : choices) {
      String text = choice.strip();
      int number = text.matches("\\d{1,9}") && indexOf(text) < 0 ? Integer.parseInt(text) : 0;
      if (!text.isEmpty()) {
        names.add(number >= 1 && number <= size() ? info(number - 1).name() : text);
      }
    }
    return names;
  }

  SampleSource samples(BandJob job) {
    Band band = band(indexOf(job.band().name()));
    BandInfo imaginary = job.imaginary();
    return imaginary == null || band.isComplex()
        ? band
        : PairIntensity.of(band, band(indexOf(imaginary.name())));
  }

  /**
   * Returns a band with its labels, for a caller that has chosen it. For either part of a complex
   * pair that is the pair's intensity.
   */
  public SampleSource chosen(int index) {
    BandInfo info = info(index);
    BandJob job =
        jobs().stream()
            .filter(one -> info.equals(one.band()) || info.equals(one.imaginary()))
            .findFirst()
            .orElse(new BandJob(info.name(), info, band(index).isComplex() ? info : null, false));
    return new BandPlan(List.of(job), List.of(), true).label(job, samples(job), title(index));
  }

  private List<BandJob> jobs() {
    try {
      return BandRule.plan(this, infos, List.of(), false).jobs();
    } catch (BadInputException e) {
      // The file as a whole cannot be filtered, which does not concern one band of it.
      return List.of();
    }
  }

  @Override
  public String title(BandInfo band) {
    return title(indexOf(band.name()));
  }

  /** Returns how the report and messages call a band. */
  String title(int index) {
    return "Band " + label(index);
  }

  String label(int index) {
    return (index + 1) + band(index).name().map(name -> " (" + name + ")").orElse("");
  }
}
