package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The paper's ablation: the weights and the transform, each off and on. */
@Command(name = "ablation", description = "Weights and transform off and on, at 4 looks, blind.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AblationCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FOLDER", description = "A folder of 8-bit grey PNGs.")
  Path folder;

  @Option(names = "--presets", split = ",", defaultValue = "paper,balanced", paramLabel = "P")
  List<String> presets;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description = "A real scene, for ENL, EPI and EPD.")
  @Nullable Path scenePath;

  @Override
  public Integer call() throws IOException {
    Map<String, Settings> named = PresetOption.named(presets);
    Suite suite = new Suite(folder);
    RealScene scene = scenePath == null ? null : RealScene.read(scenePath);
    List<String> columns =
        new ArrayList<>(List.of("Preset", "Weights", "Transform", "PSNR, dB", "SSIM, %", "Mean"));
    String caption = suite.title() + " at 4 looks, unclipped";
    if (scene != null) {
      columns.addAll(List.of("ENL", "EPI", "EPD-ROA, horizontal"));
      caption += "; ENL, EPI and EPD-ROA on " + scene.name();
    }
    MarkdownTable table = new MarkdownTable(spec.commandLine().getOut(), caption, columns);
    for (Settings preset : named.values()) {
      for (boolean weights : new boolean[] {false, true}) {
        Settings settings = preset.with(Parameter.WEIGHTS, weights);
        table.row(row(settings.with(Parameter.TRANSFORM, "log"), suite, scene));
        table.row(row(settings, suite, scene));
      }
    }
    return 0;
  }

  private static List<String> row(Settings settings, Suite suite, @Nullable RealScene scene) {
    List<String> cells = new ArrayList<>();
    for (Parameter shown : List.of(Parameter.PRESET, Parameter.WEIGHTS, Parameter.TRANSFORM)) {
      cells.add(settings.get(shown).orElseThrow());
    }
    Suite.Results results = suite.run(Suite.Filter.of(settings), 4, false);
    cells.addAll(
        List.of(
            fixed(results.psnr(), 2),
            fixed(results.ssimPercent(), 2),
            fixed(results.meanRatio(), 3)));
    if (scene != null) {
      Channel filtered = scene.filter(settings);
      Comparison whole = Comparison.of(scene.noisy(), filtered);
      cells.addAll(
          List.of(
              fixed(scene.enl(filtered), 1),
              fixed(whole.epi(), 3),
              fixed(whole.epdRoaHorizontal(), 3)));
    }
    return cells;
  }
}
