package org.sparsedespeckle.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.core.internal.pipeline.MethodSettings;
import org.sparsedespeckle.engine.bands.BandAction;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.ProductPlan;
import org.sparsedespeckle.engine.bands.UnitLabels;

/** Tells the user what happens to each band, in the same words for every front end. */
public final class Report {
  /**
   * One sentence or a few.
   *
   * @param subject the bands that it is about, or empty
   * @param note whether it tells of a guess or a fallback, which the user may want to check
   */
  public record Line(String subject, String text, boolean note) {
    /** Returns the line as it stands by itself. */
    @Override
    public String toString() {
      return subject.isEmpty() ? text : subject + ": " + text;
    }
  }

  private final Plan plan;
  private final Dataset dataset;

  private Report(Plan plan) {
    this.plan = plan;
    dataset = plan.dataset();
  }

  static List<Line> ofPlan(Plan plan, int product) {
    Report report = new Report(plan);
    return report.lines(product, action -> List.of(report.line(action, action.text())));
  }

  static List<List<Line>> ofRun(Run run, IntPredicate wanted) {
    Report report = new Report(run.plan());
    List<FilteredBand> firsts =
        run.plan().results().stream()
            .map(bands -> bands.get(0))
            .filter(band -> wanted.test(band.product()))
            .toList();
    Map<String, List<FilteredBand>> holders = new LinkedHashMap<>();
    firsts.forEach(
        band ->
            run.estimate(band)
                .notes()
                .forEach(
                    note -> holders.computeIfAbsent(note, absent -> new ArrayList<>()).add(band)));
    holders.values().removeIf(bands -> bands.size() < 2);
    List<List<Line>> all = new ArrayList<>();
    for (int i = 0; i < run.plan().products().size(); i++) {
      int product = i;
      all.add(
          report.lines(product, action -> report.measured(run, product, action, holders.keySet())));
    }
    holders.forEach(
        (note, bands) -> {
          String subject =
              bands.size() == firsts.size() && bands.size() > 2
                  ? "All " + bands.size() + " bands"
                  : "Bands " + bands.stream().map(report::label).collect(Collectors.joining(", "));
          all.get(bands.get(bands.size() - 1).product()).add(new Line(subject, note, true));
        });
    report.suggestJoint(run, firsts, all);
    return all;
  }

  private List<Line> lines(int place, Function<BandAction, List<Line>> describe) {
    ProductPlan product = plan.products().get(place);
    List<Line> lines = new ArrayList<>();
    if (place == 0 && losesDetails(plan.request().settings())) {
      lines.add(
          new Line(
              "",
              "Without keepTargets, faint details such as thin lines are not restored either.",
              true));
    }
    product.notes().forEach(note -> lines.add(new Line("", note, true)));
    product.actions().forEach(action -> lines.addAll(describe.apply(action)));
    List<BandInfo> rest = new ArrayList<>(product.bands());
    rest.removeAll(new HashSet<>(product.kept()));
    product.jobs().forEach(job -> rest.removeAll(job.bands()));
    if (!rest.isEmpty()) {
      lines.add(
          new Line(
              "",
              (dataset.keepsUnnamed() ? "Copied" : "Left out")
                  + ", since "
                  + dataset.option("bands")
                  + " does not name them: "
                  + labels(rest, ", ")
                  + ".",
              false));
    }
    return lines;
  }

  private static boolean losesDetails(Settings settings) {
    return MethodSettings.restoresDetails(settings.with(Parameter.KEEP_TARGETS, null))
        && !MethodSettings.restoresDetails(settings);
  }

  private List<Line> measured(Run run, int product, BandAction action, Set<String> shared) {
    if (action.job().isEmpty()) {
      return List.of(line(action, action.text()));
    }
    List<Line> lines = new ArrayList<>();
    plan.results(action.job().get()).stream()
        .limit(1)
        .filter(band -> band.product() == product)
        .forEach(
            band -> {
              Line line = line(action, finding(band.job(), run.estimate(band)));
              lines.add(line);
              run.estimate(band).notes().stream()
                  .filter(note -> !shared.contains(note))
                  .forEach(note -> lines.add(new Line(line.subject(), note, true)));
            });
    return lines;
  }

  private String finding(Job job, BandEstimate estimate) {
    if (job instanceof MatrixJob matrix) {
      boolean known = matrix.isNamed() || plan.request().matrix().isPresent();
      return "a polarimetric matrix "
          + matrix.kind()
          + (matrix.formed() ? " (formed), " : known ? ", " : " (guessed), ")
          + estimate.summary()
          + ".";
    }
    return switch (estimate.encoding().content()) {
      case BACKSCATTER ->
          unit((BandJob) job, estimate.encoding()) + ", " + estimate.summary() + ".";
      case CONTRAST -> "a difference or ratio, filtered so that it keeps its mean.";
      case LAYER, UNREADABLE -> "copied.";
    };
  }

  private String unit(BandJob job, Encoding encoding) {
    if (encoding.scale() != 1) {
      return "steps of " + EncodingText.number(encoding.scale()) + " dB (guessed)";
    }
    Settings settings = plan.request().settings();
    boolean stated = UnitLabels.stated(job, settings).equals(Optional.of(encoding.unit()));
    String origin =
        job.isComplex()
            ? "from complex"
            : settings.isGiven(Parameter.UNIT) ? "given" : stated ? "declared" : "guessed";
    return UnitLabels.word(encoding.unit()) + " (" + origin + ")";
  }

  private void suggestJoint(Run run, List<FilteredBand> firsts, List<List<Line>> all) {
    List<Integer> products =
        firsts.stream()
            .filter(
                band ->
                    band.element().isEmpty()
                        && run.estimate(band).encoding().content() == Encoding.Content.BACKSCATTER)
            .map(FilteredBand::product)
            .toList();
    if (products.size() > 1 && !plan.request().joint()) {
      all.get(products.get(products.size() - 1))
          .add(
              new Line(
                  "",
                  "The bands are filtered one by one. If they show one scene, "
                      + dataset.option("joint")
                      + " does better.",
                  false));
    }
  }

  private Line line(BandAction action, String text) {
    int count = action.bands().size();
    return new Line(
        (count == 1 ? "Band " : "Bands ") + labels(action.bands(), count == 2 ? " and " : ", "),
        text,
        false);
  }

  private String labels(List<BandInfo> bands, String separator) {
    return bands.stream().map(dataset::label).collect(Collectors.joining(separator));
  }

  private String label(FilteredBand band) {
    return dataset.prefix(band.product()) + dataset.label(band.origin().band());
  }
}
