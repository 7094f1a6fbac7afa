package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.bands.BandInfo;
import org.sparsedespeckle.core.internal.bands.BandJob;
import org.sparsedespeckle.core.internal.bands.BandPlan;
import org.sparsedespeckle.core.internal.bands.Channels;
import org.sparsedespeckle.core.internal.bands.Matrices;
import org.sparsedespeckle.core.internal.bands.MatrixJob;
import org.sparsedespeckle.core.internal.bands.MatrixKind;
import org.sparsedespeckle.core.internal.bands.UnlabelledMatrix;

/**
 * The plan for one file, before its speckle is measured.
 *
 * @param plan for the bands that are in no matrix
 * @param notes what the user should know of the choice
 * @param order the bands that reach the output, in its order
 */
record BandChoice(
    BandTable table,
    List<MatrixJob> matrices,
    BandPlan plan,
    List<String> notes,
    List<Integer> order) {
  static BandChoice of(ImageFile image, BandOptions options, Settings settings) {
    BandTable table = new BandTable(image, options.numbers);
    List<String> names = table.names(options.bands);
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    List<String> notes = new ArrayList<>();
    List<MatrixJob> matrices = stored(table, names, given, notes::add);
    BandPlan plan =
        matrices.isEmpty()
            ? table.plan(table.infos(), names, given.isPresent() && options.matrix().isEmpty())
            : planBeside(matrices, table, names, given.isPresent());
    Optional<MatrixKind> wanted = options.matrix();
    if (wanted.isPresent() && matrices.isEmpty()) {
      matrices = Channels.matrices(plan.jobs(), wanted);
      List<BandJob> real = plan.jobs().stream().filter(job -> job.imaginary() == null).toList();
      plan = new BandPlan(real, plan.copied(), plan.chosen());
    } else if (wanted.isPresent() && wanted.get() != matrices.get(0).kind()) {
      throw new BadInputException(
          "The bands are a matrix "
              + matrices.get(0).kind()
              + " already, which is filtered in its own basis: leave out --matrix.");
    }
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
    return new BandChoice(table, matrices, plan, notes, order.stream().distinct().toList());
  }

  /** Returns the matrices among the bands that the user named, or else among all. */
  private static List<MatrixJob> stored(
      BandTable table, List<String> names, Optional<Unit> given, Consumer<String> notes) {
    List<Integer> chosen = names.stream().map(table::indexOf).distinct().toList();
    if (chosen.contains(-1)) {
      // The band rule has the message for a name that is unknown.
      return List.of();
    }
    List<BandInfo> bands =
        (names.isEmpty() ? IntStream.range(0, table.size()).boxed() : chosen.stream())
            .filter(index -> !table.band(index).isAlpha())
            .map(table::info)
            .toList();
    // Whoever names only the two parts of a cross term wants its magnitude.
    boolean meant = names.isEmpty() || bands.stream().anyMatch(Matrices::isDiagonal);
    List<MatrixJob> named = meant ? Matrices.named(bands, BandTable.OPTION, notes) : List.of();
    return named.isEmpty() && given.orElse(Unit.INTENSITY) == Unit.INTENSITY
        ? UnlabelledMatrix.find(bands, part -> PairIntensity.keepingZeros(table.band(part)))
            .stream()
            .toList()
        : named;
  }

  private static BandPlan planBeside(
      List<MatrixJob> matrices, BandTable table, List<String> names, boolean unitGiven) {
    List<BandInfo> rest = new ArrayList<>(table.infos());
    matrices.forEach(matrix -> rest.removeAll(matrix.bands()));
    if (!names.isEmpty()) {
      rest.retainAll(names.stream().map(name -> table.info(table.indexOf(name))).toList());
    }
    // The band rule refuses bands without backscatter, so the matrix has a stand-in among them.
    String name = "Intensity_" + matrices.get(0).names().get(0);
    BandInfo standIn = new BandInfo(name, Unit.INTENSITY.toString(), "", false, false);
    rest.add(standIn);
    List<String> all = rest.stream().map(BandInfo::name).toList();
    BandPlan plan = table.plan(rest, names.isEmpty() ? names : all, unitGiven);
    List<BandJob> jobs = plan.jobs().stream().filter(job -> !job.band().equals(standIn)).toList();
    return new BandPlan(jobs, plan.copied(), plan.chosen());
  }

  /** Returns each job's samples, with a prefix for the titles that messages give them. */
  List<SampleSource> sources(String prefix) {
    // A plan insists that its only job has speckle, which need not be so beside a matrix.
    BandPlan labeller =
        matrices.isEmpty() ? plan : new BandPlan(List.of(), List.of(), plan.chosen());
    return plan.jobs().stream()
        .map(
            job ->
                labeller.label(
                    job,
                    table.samples(job),
                    prefix + table.title(table.indexOf(job.band().name()))))
        .toList();
  }
}
