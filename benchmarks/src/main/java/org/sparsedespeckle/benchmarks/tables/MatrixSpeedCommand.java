package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.sparsedespeckle.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * Whole runs of gpt on one polarimetric product. Each filter runs in a graph, because gpt would
 * compute a lone built-in operator twice.
 */
@Command(
    name = "matrix-speed",
    description = "Times the polarimetric operator in gpt, beside IDAN and Refined Lee.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MatrixSpeedCommand implements Callable<Integer> {
  private static final String BUILT_IN = "Polarimetric-Speckle-Filter";
  private static final String OURS = "Polarimetric-Sparse-Despeckle";

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "GPT", description = "The gpt of a SNAP that has the plugin.")
  String gpt;

  @Option(
      names = "--size",
      defaultValue = "2048",
      paramLabel = "N",
      description = "The image's side.")
  int size;

  @Option(
      names = "--dual",
      description = "Takes VV and VH, which give C2, in place of four channels.")
  boolean dual;

  @Option(names = "--presets", split = ",", defaultValue = "balanced", paramLabel = "P")
  List<String> presetNames;

  @Option(
      names = "--rounds",
      defaultValue = "3",
      paramLabel = "N",
      description = "Runs of each filter.")
  int rounds;

  @Override
  public Integer call() throws IOException {
    List<String> presets = List.copyOf(PresetOption.named(presetNames).keySet());
    if (rounds < 1 || size < 1) {
      throw new BadInputException("Give --rounds and --size of at least 1.");
    }
    try (Workshop workshop = new Workshop("output.dim")) {
      Path input = workshop.output().resolveSibling("slc.dim");
      SlcProduct.write(input, size, dual ? List.of("VV", "VH") : List.of("HH", "HV", "VH", "VV"));
      Map<String, Program> programs = new LinkedHashMap<>();
      for (String filter : List.of("Refined Lee", "IDAN")) {
        programs.put(filter, graph(input, BUILT_IN, "filter", filter + " Filter"));
      }
      for (String preset : presets) {
        programs.put(OURS + ", " + preset, graph(input, OURS, "preset", preset));
      }
      Race race = new Race();
      Map<String, Race.Entry> entries = new LinkedHashMap<>();
      programs.forEach((name, program) -> entries.put(name, race.enter(name, program, input)));
      race.run(workshop, rounds, spec.commandLine().getErr());
      print(entries);
    }
    return 0;
  }

  private Program graph(Path beside, String operator, String parameter, String value)
      throws IOException {
    Path graph =
        Files.writeString(
            beside.resolveSibling(value + ".xml"),
            """
            <graph id="speed"><version>1.0</version><node id="filter"><operator>%s</operator>
            <sources><source>${sourceProduct}</source></sources>
            <parameters><%s>%s</%s></parameters></node></graph>
            """
                .formatted(operator, parameter, value, parameter));
    return (input, output) -> List.of(gpt, graph.toString(), "-t", output, input);
  }

  private void print(Map<String, Race.Entry> entries) {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "A %s-pol SLC of %s x %s pixels in gpt on %s cores, with starting, reading and writing."
                .formatted(
                    dual ? "dual" : "quad", size, size, Runtime.getRuntime().availableProcessors()),
            List.of("Filter", "Seconds", "Over Refined Lee", "Over IDAN"));
    List<Race.Entry> rivals = List.copyOf(entries.values());
    entries.forEach(
        (name, entry) ->
            table.row(
                List.of(
                    name,
                    entry.describe(),
                    over(entry, rivals.get(0)),
                    over(entry, rivals.get(1)))));
  }

  private static String over(Race.Entry entry, Race.Entry rival) {
    return String.format(Locale.ROOT, "%.2f", entry.median() / rival.median());
  }
}
