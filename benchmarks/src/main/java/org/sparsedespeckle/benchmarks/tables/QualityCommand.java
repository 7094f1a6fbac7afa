package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Presets by looks, as in the paper's tables of synthetic speckle. */
@Command(name = "quality", description = "PSNR, SSIM and mean on grey pictures, blind.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class QualityCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "Folders of 8-bit grey PNGs.")
  List<Path> folders;

  @Option(names = "--presets", split = ",", defaultValue = PresetOption.ALL, paramLabel = "P")
  List<String> presets;

  @Option(names = "--looks", split = ",", defaultValue = "1,2,4,8", paramLabel = "N")
  List<Double> looks;

  @Option(
      names = "--input",
      split = ",",
      defaultValue = "unclipped,clipped",
      paramLabel = "KIND",
      description = "Whether the noisy picture is rounded and clipped to 8 bits.")
  List<String> inputs;

  @Override
  public Integer call() throws IOException {
    if (!List.of("unclipped", "clipped").containsAll(inputs)) {
      throw new BadInputException("--input cannot be " + inputs + ": give unclipped or clipped.");
    }
    Map<String, Suite.Filter> filters = new LinkedHashMap<>();
    filters.put("no filter", (noisy, truth) -> new Channel(noisy, Unit.INTENSITY));
    PresetOption.named(presets)
        .forEach((name, settings) -> filters.put(name, Suite.Filter.of(settings)));
    List<String> columns = new ArrayList<>(List.of("Preset"));
    for (double value : looks) {
      columns.add(
          "L = "
              + Settings.defaults()
                  .with(Parameter.LOOKS, value)
                  .get(Parameter.LOOKS)
                  .orElseThrow());
    }
    for (Path folder : folders) {
      Suite suite = new Suite(folder);
      for (String input : inputs) {
        String caption =
            suite.title() + ", " + input + ": PSNR in dB / SSIM in % / mean over true mean";
        MarkdownTable table = new MarkdownTable(spec.commandLine().getOut(), caption, columns);
        filters.forEach(
            (name, filter) -> table.row(row(name, filter, suite, input.equals("clipped"))));
      }
    }
    return 0;
  }

  private List<String> row(String name, Suite.Filter filter, Suite suite, boolean clipped) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (double value : looks) {
      Suite.Results results = suite.run(filter, value, clipped);
      cells.add(
          String.join(
              " / ",
              fixed(results.psnr(), 2),
              fixed(results.ssimPercent(), 2),
              fixed(results.meanRatio(), 3)));
    }
    return cells;
  }
}
