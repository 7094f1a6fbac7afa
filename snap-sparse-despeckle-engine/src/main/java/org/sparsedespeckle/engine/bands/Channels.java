package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;

/** Finds the complex channels that form a polarimetric matrix, date by date. */
final class Channels {
  private static final Pattern POLARISATION =
      Pattern.compile("(?i)" + BandNames.word("[hv][hv]|[rl]c?[hv]|s[12][12]"));

  /** Of two channels the co-polar one comes first, as in SNAP. */
  private static final List<String> OF_TWO = List.of("HH", "VV", "HV", "VH");

  private static final List<String> OF_MORE = List.of("HH", "HV", "VH", "VV");

  /** What SNAP appends to the bands of a stack. */
  private static final Pattern DATE = Pattern.compile("_(?:mst|ref|slv\\d*|sec\\d*)(?:_.*)?$");

  private Channels() {}

  /**
   * Returns a matrix for each set of channels. Those without a polarisation in their name are taken
   * in their order.
   *
   * @param jobs a plan's jobs, of which those of complex samples count
   * @param wanted the kind of matrix; by default C2 of two channels, and T3 of more
   * @throws BadInputException if there are too few or too many channels for the kind
   */
  static List<MatrixJob> matrices(List<BandJob> jobs, Optional<MatrixKind> wanted) {
    Map<String, List<BandJob>> sets = new LinkedHashMap<>();
    for (BandJob job : jobs) {
      if (job.imaginary() != null) {
        String name = job.band().name();
        // SNAP numbers each band of a secondary date apart.
        String rest =
            POLARISATION.matcher(name).replaceFirst("").replaceAll("_(slv|sec)\\d+", "_$1");
        sets.computeIfAbsent(polarisation(job).isEmpty() ? "" : rest, key -> new ArrayList<>())
            .add(job);
      }
    }
    if (sets.isEmpty()) {
      throw new BadInputException(
          "There is neither a polarimetric matrix nor complex channels to form one from: give"
              + " single-look complex data of two or more polarisations.");
    }
    return sets.values().stream().map(set -> matrix(set, wanted, sets.size() > 1)).toList();
  }

  /** Names each matrix by its date alone, as in T11_01Apr2021, unless two have one date. */
  static List<MatrixJob> byDate(List<MatrixJob> matrices) {
    List<String> dates =
        matrices.stream()
            .map(job -> job.bands().get(0).name())
            .map(name -> name.substring(Math.max(0, name.lastIndexOf('_'))))
            .distinct()
            .toList();
    List<MatrixJob> named = new ArrayList<>(matrices);
    for (int i = 0; dates.size() == named.size() && i < named.size(); i++) {
      MatrixJob job = named.get(i);
      named.set(i, new MatrixJob(job.kind(), job.kind().names(dates.get(i)), job.parts(), true));
    }
    return named;
  }

  private static MatrixJob matrix(List<BandJob> set, Optional<MatrixKind> wanted, boolean several) {
    int count = set.size();
    MatrixKind kind = wanted.orElse(count > 2 ? MatrixKind.T3 : MatrixKind.C2);
    if (count != kind.size() && !(count == 4 && kind.size() == 3)) {
      throw new BadInputException(
          kind
              + " is formed from "
              + (kind.size() == 3 ? "3 or 4" : kind.size())
              + " complex channels, and there are "
              + set.stream().map(job -> job.band().name()).toList()
              + ": give the channels of one scene, or ask for another matrix.");
    }
    List<String> order = count == 2 ? OF_TWO : OF_MORE;
    List<Part> parts =
        set.stream()
            .sorted(
                Comparator.<BandJob>comparingInt(job -> order.indexOf(polarisation(job)))
                    .thenComparing(Channels::polarisation))
            .flatMap(Channels::parts)
            .toList();
    return new MatrixJob(kind, kind.names(several ? suffix(parts.get(0).band()) : ""), parts, true);
  }

  private static Stream<Part> parts(BandJob channel) {
    BandInfo imaginary = Objects.requireNonNull(channel.imaginary());
    return Stream.of(
        Part.of(channel.band()), new Part(imaginary, imaginary.equals(channel.band())));
  }

  private static String suffix(BandInfo first) {
    Matcher date = DATE.matcher(first.name());
    if (date.find()) {
      return date.group();
    }
    String rest = POLARISATION.matcher(first.name()).replaceFirst("");
    return ("_" + rest.replaceFirst("(?i)^i_|[_ ]real$", ""))
        .replaceAll("_+", "_")
        .replaceFirst("_$", "");
  }

  private static String polarisation(BandJob job) {
    Matcher found = POLARISATION.matcher(job.band().name());
    String name = found.find() ? found.group().toUpperCase(Locale.ROOT) : "";
    // PolSARpro's s12 is HV.
    return name.replace("S", "").replace('1', 'H').replace('2', 'V');
  }
}
