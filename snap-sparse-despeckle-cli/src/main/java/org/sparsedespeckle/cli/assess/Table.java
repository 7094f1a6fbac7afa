package org.sparsedespeckle.cli.assess;

import static org.sparsedespeckle.cli.text.Numbers.fixed;
import static org.sparsedespeckle.cli.text.Numbers.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sparsedespeckle.cli.assess.Assessment.Image;
import org.sparsedespeckle.cli.assess.Assessment.Reference;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.GammaFit;
import org.sparsedespeckle.cli.text.Numbers;

/** The findings in words and rounded figures, for the terminal and the page alike. */
final class Table {
  /** What was assessed. */
  record Fact(String name, String text) {}

  /** One measure. A cell is empty where the measure has no such value. */
  record Row(String measure, String noisy, String filtered, String aim) {}

  private Table() {}

  static List<Fact> facts(Assessment result) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Noisy", describe(result.noisy()) + ", " + Numbers.looks(result.looks())));
    facts.add(new Fact("Filtered", describe(result.filtered())));
    result
        .reference()
        .map(
            clean ->
                describe(clean.image())
                    + ", from "
                    + significant(clean.span().low(), 4)
                    + " to "
                    + significant(clean.span().high(), 4))
        .ifPresent(text -> facts.add(new Fact("Reference", text)));
    facts.add(
        new Fact(
            "Pixels", result.noisy().input().size() + ", " + result.whole().pixels() + " valid"));
    boolean found =
        !result.window().given()
            && !result.window().region().equals(result.noisy().channel().bounds());
    String origin = found ? ", the flattest in the noisy image" : "";
    facts.add(new Fact("Window", WindowOption.format(result.window().region()) + origin));
    return facts;
  }

  static List<Row> rows(Assessment result) {
    Comparison whole = result.whole();
    Comparison window = result.window().measures();
    GammaFit fit = whole.ratio().fit();
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "ENL in the window",
            significant(window.noisyEnl(), 4),
            significant(window.filteredEnl(), 4),
            "high"));
    rows.add(
        new Row(
            "Mean intensity",
            significant(whole.noisyMean(), 5),
            significant(whole.filteredMean(), 5),
            "unchanged"));
    rows.add(row("Mean, filtered / noisy", whole.meanRatio(), "1"));
    rows.add(row("EPI", whole.epi(), "high (1 if unfiltered)"));
    rows.add(row("EPD-ROA, horizontal", whole.epdRoaHorizontal(), "high (1 if unfiltered)"));
    rows.add(row("EPD-ROA, vertical", whole.epdRoaVertical(), "high (1 if unfiltered)"));
    rows.add(row("SQI", whole.sqi(), "high (1 if unfiltered)"));
    rows.add(row("Ratio image, mean", whole.ratio().mean(), "1"));
    rows.add(
        new Row(
            "Ratio image, gamma shape",
            "",
            significant(fit.shape(), 4),
            significant(result.looks(), 3)));
    rows.add(row("Ratio image, gamma theta", fit.theta(), significant(1 / result.looks(), 3)));
    result.reference().map(Table::referenceRows).ifPresent(rows::addAll);
    return rows;
  }

  static String text(Assessment result) {
    List<String> lines = new ArrayList<>();
    facts(result)
        .forEach(fact -> lines.add(String.format(Locale.ROOT, "%-10s %s", fact.name, fact.text)));
    lines.add("");
    lines.add(line(new Row("Measure", "Noisy", "Filtered", "Aim")));
    rows(result).forEach(row -> lines.add(line(row)));
    if (!result.notes().isEmpty()) {
      lines.add("");
      lines.addAll(result.notes());
    }
    StringBuilder text = new StringBuilder();
    // Names of files and bands must not steer the terminal.
    lines.forEach(
        line -> text.append(line.replaceAll("\\p{Cc}", " ")).append(System.lineSeparator()));
    return text.toString();
  }

  private static List<Row> referenceRows(Reference clean) {
    Fidelity before = clean.noisy();
    Fidelity after = clean.filtered();
    return List.of(
        new Row("PSNR, dB", fixed(before.psnr(), 2), fixed(after.psnr(), 2), "high"),
        new Row("SSIM", fixed(before.ssim(), 4), fixed(after.ssim(), 4), "1"),
        new Row("RMS error, dB", fixed(before.rmseDb(), 2), fixed(after.rmseDb(), 2), "0"),
        new Row(
            "Mean / reference's", fixed(before.meanRatio(), 4), fixed(after.meanRatio(), 4), "1"));
  }

  private static Row row(String measure, double value, String aim) {
    return new Row(
        measure, "", Math.abs(value) < 1000 ? fixed(value, 4) : significant(value, 4), aim);
  }

  private static String line(Row row) {
    return String.format(
        Locale.ROOT, "%-25s %11s %11s   %s", row.measure, row.noisy, row.filtered, row.aim);
  }

  private static String describe(Image image) {
    return image.input().title() + ", " + image.unit();
  }
}
