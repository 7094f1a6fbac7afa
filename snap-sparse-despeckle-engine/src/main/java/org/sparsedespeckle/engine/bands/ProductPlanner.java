package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandAction.Kind;

/**
 * The band rule: finds the matrices among a product's bands, and has {@link LabelRule} sort the
 * rest.
 */
final class ProductPlanner {
  private final Dataset dataset;
  private final List<BandInfo> bands;
  private final Request request;
  private final boolean look;
  private final JobSamples samples;
  private final Optional<Unit> unit;
  private final List<BandInfo> named;
  private final List<String> notes = new ArrayList<>();

  ProductPlanner(Dataset dataset, List<BandInfo> bands, Request request, boolean look) {
    this.dataset = dataset;
    this.bands = bands;
    this.request = request;
    this.look = look;
    samples = new JobSamples(dataset);
    unit = request.settings().get(Parameter.UNIT).flatMap(Unit::fromLabel);
    named =
        request.bands().stream()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .map(this::find)
            .distinct()
            .toList();
  }

  private BandInfo find(String text) {
    int place = text.matches("\\d{1,9}") ? Integer.parseInt(text) - 1 : -1;
    return bands.stream()
        .filter(band -> dataset.isCalled(band, text))
        .findFirst()
        .or(
            () ->
                place >= 0 && place < bands.size()
                    ? Optional.of(bands.get(place))
                    : Optional.empty())
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no band '" + text + "': choose from " + LabelRule.list(bands) + "."));
  }

  ProductPlan plan() {
    List<BandInfo> among =
        (named.isEmpty() ? bands : named).stream().filter(band -> !dataset.isAlpha(band)).toList();
    List<MatrixJob> stored = stored(among);
    if (!stored.isEmpty()) {
      return finish(stored, request.matricesOnly() ? BandPlan.NOTHING : beside(stored));
    }
    boolean forms = request.matrix().isPresent() || request.matricesOnly();
    // Whoever gives a unit says that the bands are not i and q.
    BandPlan plan = sort(bands, named, false, forms || unit.isEmpty());
    if (!forms) {
      return finish(List.of(), plan);
    }
    List<BandJob> real = plan.jobs().stream().filter(job -> !job.isComplex()).toList();
    Optional<MatrixKind> told =
        request.matrix().filter(kind -> kind.elements().size() == among.size());
    if (told.isPresent() && !real.isEmpty() && UnlabelledPairs.areOpen(among)) {
      return finish(List.of(MatrixJob.stored(told.get(), among)), BandPlan.NOTHING);
    }
    List<MatrixJob> formed = Channels.matrices(plan.jobs(), request.matrix());
    return finish(
        dataset.hasDatedNames() ? Channels.byDate(formed) : formed,
        request.matricesOnly() ? BandPlan.NOTHING : plan.withJobs(real));
  }

  /** Returns the matrices whose elements are among some bands. */
  private List<MatrixJob> stored(List<BandInfo> among) {
    // Whoever names only the two parts of a cross term wants its magnitude.
    boolean meant =
        named.isEmpty()
            || among.stream().anyMatch(band -> !band.virtual() && Matrices.isDiagonal(band.name()));
    List<MatrixJob> found =
        meant ? Matrices.named(among, dataset.option("bands"), notes::add) : List.of();
    if (found.isEmpty() && look && unit.orElse(Unit.INTENSITY) == Unit.INTENSITY) {
      found = UnlabelledMatrix.find(among, samples::signed).stream().toList();
    }
    return found.stream()
        .map(job -> request.matrix().map(kind -> as(kind, job)).orElse(job))
        .toList();
  }

  /** The samples of a matrix do not show its basis. */
  private MatrixJob as(MatrixKind wanted, MatrixJob job) {
    if (job.isNamed() ? wanted != job.kind() : wanted.size() != job.kind().size()) {
      throw new BadInputException(
          "The bands are a matrix "
              + job.kind()
              + " already, which is filtered in its own basis: leave out "
              + dataset.option("matrix")
              + ".");
    }
    return new MatrixJob(wanted, job.names(), job.parts(), false);
  }

  private BandPlan beside(List<MatrixJob> matrices) {
    List<BandInfo> rest = new ArrayList<>(bands);
    matrices.forEach(matrix -> rest.removeAll(matrix.bands()));
    List<BandInfo> chosen = named.stream().filter(rest::contains).toList();
    return chosen.isEmpty() && !named.isEmpty()
        ? BandPlan.NOTHING
        : sort(rest, chosen, true, unit.isEmpty());
  }

  private BandPlan sort(
      List<BandInfo> among, List<BandInfo> chosen, boolean besideMatrix, boolean mayPair) {
    BandPlan plan = new LabelRule(among, dataset.option("bands"), besideMatrix).plan(chosen);
    return look && mayPair
        ? plan.withJobs(
            UnlabelledPairs.join(plan.jobs(), among, job -> samples.signed(Part.of(job.band()))))
        : plan;
  }

  private ProductPlan finish(List<MatrixJob> matrices, BandPlan plan) {
    if (unit.orElse(Unit.INTENSITY) != Unit.INTENSITY
        && !plan.jobs().isEmpty()
        && plan.jobs().stream().allMatch(BandJob::isComplex)) {
      throw new BadInputException(
          "Band "
              + dataset.label(plan.jobs().get(0).band())
              + " is complex, and comes back as intensity: leave out "
              + dataset.option("unit")
              + ".");
    }
    List<BandInfo> kept =
        Stream.concat(
                named.stream(),
                bands.stream().filter(band -> named.isEmpty() || dataset.isAlpha(band)))
            .distinct()
            .toList();
    List<Job> jobs = Stream.<Job>concat(matrices.stream(), plan.jobs().stream()).toList();
    Map<String, List<Job>> users = new HashMap<>();
    for (Job job : jobs) {
      job.bands()
          .forEach(band -> users.computeIfAbsent(band.name(), name -> new ArrayList<>()).add(job));
    }
    // A named virtual intensity is read from its i and q.
    named.stream()
        .filter(BandInfo::virtual)
        .forEach(
            view ->
                users.putIfAbsent(
                    view.name(),
                    jobs.stream().filter(job -> job.names().contains(view.name())).toList()));
    Set<BandAction> actions = new LinkedHashSet<>();
    kept.forEach(
        band -> actions.addAll(actions(band, users.getOrDefault(band.name(), List.of()), plan)));
    boolean chosen = plan.chosen() || (matrices.isEmpty() && jobs.size() == 1);
    return new ProductPlan(bands, kept, jobs, List.copyOf(actions), chosen, List.copyOf(notes));
  }

  private List<BandAction> actions(BandInfo band, List<Job> jobs, BandPlan plan) {
    List<BandAction> actions = new ArrayList<>(jobs.stream().map(BandAction::filter).toList());
    if (dataset.isAlpha(band)) {
      actions.add(
          BandAction.of(
              Kind.COPY, band, "alpha, copied. Where it is 0, the other bands have no data."));
    } else if (plan.copied().contains(band.name())) {
      String text =
          !actions.isEmpty()
              ? "copied too, to keep the interferogram's phase."
              : band.virtual()
                  ? "computed again from the result."
                  : "copied, since its name or unit is not that of backscatter.";
      actions.add(BandAction.of(Kind.COPY, band, text));
    } else if (actions.isEmpty()) {
      String reason =
          request.matricesOnly()
              ? "it is no part of a matrix."
              : band.virtual() ? "it only shows other bands." : "its i and q are filtered.";
      actions.add(BandAction.of(Kind.LEAVE_OUT, band, "left out, since " + reason));
    }
    return actions;
  }
}
