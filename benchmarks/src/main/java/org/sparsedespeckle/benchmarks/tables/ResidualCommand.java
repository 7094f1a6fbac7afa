package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The paper's residual check: whether what a filter removes follows the speckle's law. */
@Command(name = "residual", description = "The ratio image's gamma law at 4 looks, blind.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResidualCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FOLDER", description = "A folder of 8-bit grey PNGs.")
  Path folder;

  @Option(names = "--presets", split = ",", defaultValue = PresetOption.ALL, paramLabel = "P")
  List<String> presets;

  @Override
  public Integer call() throws IOException {
    Map<String, Suite.Filter> filters = new LinkedHashMap<>();
    filters.put("the clean image", (noisy, truth) -> truth);
    PresetOption.named(presets)
        .forEach((name, settings) -> filters.put(name, Suite.Filter.of(settings)));
    Suite suite = new Suite(folder);
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            suite.title() + " at 4 looks: the ratio image's gamma fit, ideally 1, 0.25 and 4",
            List.of("Preset", "Mean", "Theta", "Shape"));
    filters.forEach(
        (name, filter) -> {
          Suite.Results results = suite.run(filter, 4, false);
          table.row(
              List.of(
                  name,
                  fixed(results.mean(result -> result.comparison().ratio().mean()), 4),
                  fixed(results.mean(result -> result.comparison().ratio().fit().theta()), 4),
                  fixed(results.mean(result -> result.comparison().ratio().fit().shape()), 2)));
        });
    return 0;
  }
}
