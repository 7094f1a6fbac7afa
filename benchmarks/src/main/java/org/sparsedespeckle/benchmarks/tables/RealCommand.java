package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;
import static org.sparsedespeckle.cli.text.Numbers.significant;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Real scenes: the presets beside SNAP's filters, by the measures of the assess command. */
@Command(name = "real", description = "Real scenes, beside SNAP's Lee Sigma and Refined Lee.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RealCommand implements Callable<Integer> {
  private static final List<String> COLUMNS =
      List.of(
          "Filter",
          "ENL",
          "Mean",
          "EPI",
          "EPD-ROA H",
          "EPD-ROA V",
          "SQI",
          "Ratio mean",
          "Ratio shape",
          "Ratio theta");

  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "Folders of TIFFs, or TIFFs.")
  List<Path> places;

  @Option(names = "--presets", split = ",", defaultValue = PresetOption.ALL, paramLabel = "P")
  List<String> presets;

  @Option(
      names = "--gpt",
      paramLabel = "PATH",
      description = "SNAP's gpt. Without it, only the presets run.")
  @Nullable String gpt;

  @Override
  public Integer call() throws IOException {
    Map<String, Settings> named = PresetOption.named(presets);
    List<Path> paths = new ArrayList<>();
    for (Path place : places) {
      paths.addAll(Images.find(place, ".tif", ".tiff"));
    }
    for (Path path : paths) {
      RealScene scene = RealScene.read(path);
      MarkdownTable table = new MarkdownTable(spec.commandLine().getOut(), caption(scene), COLUMNS);
      if (gpt != null) {
        addSnap(table, scene, gpt);
      }
      named.forEach((name, settings) -> table.row(row(name, scene, scene.filter(settings))));
    }
    return 0;
  }

  private static String caption(RealScene scene) {
    Region window = scene.window();
    return scene.name()
        + ": "
        + scene.noisy().unit()
        + ", "
        + fixed(scene.estimate().looks(), 1)
        + " looks estimated; ENL "
        + fixed(scene.enl(scene.noisy()), 1)
        + " unfiltered, in "
        + window.width()
        + " x "
        + window.height()
        + " pixels at "
        + window.x()
        + ","
        + window.y();
  }

  private static void addSnap(MarkdownTable table, RealScene scene, String gpt) throws IOException {
    // Lee Sigma takes whole looks from 1 to 4, and Refined Lee takes none.
    long looks = Math.min(Math.max(Math.round(scene.estimate().looks()), 1), 4);
    Map<String, List<String>> filters = new LinkedHashMap<>();
    filters.put("Lee Sigma, L = " + looks, List.of("-Pfilter=Lee Sigma", "-PnumLooksStr=" + looks));
    filters.put("Refined Lee", List.of("-Pfilter=Refined Lee"));
    try (Workshop workshop = new Workshop()) {
      Path input = workshop.write(scene.forSnap(), "scene.tif");
      for (Map.Entry<String, List<String>> filter : filters.entrySet()) {
        workshop.run(Program.gpt(gpt, "Speckle-Filter", filter.getValue()), input);
        try (ImageFile output = ImageFile.open(workshop.output())) {
          table.row(
              row(filter.getKey(), scene, new Channel(output.bands().get(0), Unit.INTENSITY)));
        }
      }
    }
  }

  private static List<String> row(String name, RealScene scene, Channel filtered) {
    Comparison whole = Comparison.of(scene.noisy(), filtered);
    return List.of(
        whole.lostPixels() > 0 ? name + " (lost " + whole.lostPixels() + " pixels)" : name,
        fixed(scene.enl(filtered), 1),
        fixed(whole.meanRatio(), 3),
        fixed(whole.epi(), 3),
        fixed(whole.epdRoaHorizontal(), 3),
        fixed(whole.epdRoaVertical(), 3),
        fixed(whole.sqi(), 3),
        fixed(whole.ratio().mean(), 3),
        significant(whole.ratio().fit().shape(), 3),
        significant(whole.ratio().fit().theta(), 3));
  }
}
