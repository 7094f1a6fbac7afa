package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.band.Band;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.bands.BandInfo;
import org.sparsedespeckle.core.internal.bands.BandJob;
import org.sparsedespeckle.core.internal.bands.BandPlan;
import org.sparsedespeckle.core.internal.bands.Matrices;
import org.sparsedespeckle.core.internal.bands.Part;
import org.sparsedespeckle.core.internal.bands.UnitLabels;

/** The bands of one file in the terms of core's band rule. Indexes count from 0. Immutable. */
public final class BandTable {
  /** The band item in which an output records what was guessed of its input. */
  static final String GUESS = "SPARSE_DESPECKLE_GUESS";

  static final String OPTION = "--bands";

  private final List<Band> bands = new ArrayList<>();
  private final List<BandInfo> infos = new ArrayList<>();

  public BandTable(ImageFile image, NumberOptions numbers) {
    image.bands().forEach(band -> bands.add(numbers.apply(band)));
    List<String> names = uniqueNames(bands);
    for (int i = 0; i < bands.size(); i++) {
      BandInfo info = info(bands.get(i), names.get(i), image.items());
      // A file has one type for all bands, so beside complex cross terms a power is complex too.
      if (bands.get(i).isComplex() && Matrices.isDiagonal(info)) {
        bands.set(i, bands.get(i).part(false));
        info = new BandInfo(info.name(), Unit.INTENSITY.toString(), "", false, false);
      }
      infos.add(info);
    }
  }

  private static BandInfo info(Band band, String name, Map<String, String> fileItems) {
    boolean scaled = band.scale().orElse(1) != 1 || band.offset().orElse(0) != 0;
    return new BandInfo(
        name,
        unit(band, name, fileItems),
        "",
        band.isAlpha() || item(band.items(), "SAMPLE_CODING").isPresent(),
        band.holdsIntegers(),
        scaled ? "" : item(band.items(), GUESS).orElse(""));
  }

  /** A band without a name is called as SNAP calls it, and a shared name gains the number. */
  private static List<String> uniqueNames(List<Band> bands) {
    Set<String> taken = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Band band : bands) {
      band.name().map(BandTable::key).filter(name -> !taken.add(name)).ifPresent(shared::add);
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Optional<String> own = bands.get(i).name().map(String::strip).filter(n -> !n.isEmpty());
      String name = own.orElse("band");
      if (own.isEmpty() || shared.contains(key(name))) {
        do {
          name += "_" + (i + 1);
        } while (!taken.add(key(name)));
      }
      names.add(name);
    }
    return names;
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Looks wherever tools put a unit: the field, the band's items, and the file's. */
  private static String unit(Band band, String name, Map<String, String> fileItems) {
    if (band.isComplex()) {
      return BandInfo.PACKED;
    }
    return Stream.of(
            band.unitLabel(),
            item(band.items(), "units", "unit"),
            item(band.items(), "long_name").filter(BandTable::saysDecibels),
            item(fileItems, "units", "unit").filter(unit -> UnitLabels.inherits(name, unit)))
        .flatMap(Optional::stream)
        .filter(label -> !label.equalsIgnoreCase(BandInfo.PACKED))
        .filter(label -> !UnitLabels.saysNothing(label))
        .findFirst()
        .orElse("");
  }

  private static boolean saysDecibels(String text) {
    return UnitLabels.inName(text).equals(Optional.of(Unit.DB));
  }

  private static Optional<String> item(Map<String, String> items, String... names) {
    return items.entrySet().stream()
        .filter(item -> Stream.of(names).anyMatch(item.getKey()::equalsIgnoreCase))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .findFirst();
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

  List<BandInfo> infos() {
    return List.copyOf(infos);
  }

  BandInfo info(int index) {
    return infos.get(index);
  }

  int indexOf(String name) {
    return infos.stream().map(info -> key(info.name())).toList().indexOf(key(name));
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

  /** Applies the band rule. Whoever gives a unit says that the bands are not i and q. */
  BandPlan plan(List<BandInfo> among, List<String> names, boolean unitGiven) {
    return unitGiven
        ? BandPlan.of(among, names, OPTION)
        : BandPlan.of(
            among, names, OPTION, job -> PairIntensity.keepingZeros(band(indexOf(job.name()))));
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
      return plan(infos, List.of(), false).jobs();
    } catch (BadInputException e) {
      // The file as a whole cannot be filtered, which does not concern one band of it.
      return List.of();
    }
  }

  /** Returns how the report and messages call a band. */
  String title(int index) {
    return "Band " + label(index);
  }

  String label(int index) {
    return (index + 1) + band(index).name().map(name -> " (" + name + ")").orElse("");
  }
}
