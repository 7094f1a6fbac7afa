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
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Whole processes side by side, on the simulated scene under 4-look speckle. */
@Command(name = "speed", description = "Times whole processes on one core, beside OTB's Lee.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SpeedCommand implements Callable<Integer> {
  /** On an image of this side, nearly all the time goes to starting up. */
  private static final int TINY = 64;

  @Spec CommandSpec spec;

  @Option(
      names = "--size",
      defaultValue = "8192",
      paramLabel = "N",
      description = "The image's side.")
  int size;

  @Option(names = "--presets", split = ",", defaultValue = "fast,balanced,best", paramLabel = "P")
  List<String> presetNames;

  @Option(
      names = "--rounds",
      defaultValue = "3",
      paramLabel = "N",
      description = "Runs of each program.")
  int rounds;

  @Option(
      names = "--correlation",
      defaultValue = "0.5",
      paramLabel = "R",
      description = "The speckle's.")
  double correlation;

  @Option(names = "--two-threads", description = "Also times two threads on two cores against one.")
  boolean twoThreads;

  @Option(names = "--scaling", description = "Also times an image of ten times the pixels.")
  boolean scaling;

  @Option(
      names = "--gpt",
      paramLabel = "PATH",
      description = "Also times this gpt's Speckle-Filter and Sparse-Despeckle.")
  @Nullable String gpt;

  @Option(
      names = "--cores",
      split = ",",
      defaultValue = "0,1",
      paramLabel = "N",
      description = "The core to use, and the second for two threads.")
  List<Integer> cores;

  @Option(
      names = "--otb",
      defaultValue = "otbcli_Despeckle",
      paramLabel = "PATH",
      description = "The yardstick.")
  String otb;

  @Option(
      names = "--despeckle",
      defaultValue = "${sys:despeckle.launcher:-bin/despeckle}",
      paramLabel = "PATH",
      description = "The launcher.")
  String launcher;

  @Override
  public Integer call() throws IOException {
    List<String> presets = List.copyOf(PresetOption.named(presetNames).keySet());
    if (rounds < 1 || (twoThreads && cores.stream().distinct().count() != 2)) {
      throw new BadInputException(
          "Give --rounds of at least 1, and two --cores for --two-threads.");
    }
    Map<String, Program> commandLine = new LinkedHashMap<>();
    commandLine.put("OTB Lee", Program.otbLee(otb));
    presets.forEach(preset -> commandLine.put(preset, Program.despeckle(launcher, preset, 1)));
    Map<String, Program> snap = new LinkedHashMap<>();
    if (gpt != null) {
      snap.put("Speckle-Filter", Program.gpt(gpt, "Speckle-Filter", List.of()));
      for (String preset : presets) {
        snap.put(
            "Sparse-Despeckle, " + preset,
            Program.gpt(gpt, "Sparse-Despeckle", List.of("-Ppreset=" + preset)));
      }
    }
    try (Workshop workshop = new Workshop()) {
      Path tiny = image(workshop, TINY);
      // Untimed: this builds the launcher, fills the file cache, and finds a missing program early.
      for (Map<String, Program> programs : List.of(commandLine, snap)) {
        for (Program program : programs.values()) {
          workshop.run(program, tiny);
        }
      }
      Path image = image(workshop, size);
      sideBySide(workshop, commandLine, image, tiny);
      if (twoThreads) {
        threads(workshop, presets, image);
      }
      if (scaling) {
        scaling(workshop, presets, image);
      }
      if (!snap.isEmpty()) {
        sideBySide(workshop, snap, image, tiny);
      }
    }
    return 0;
  }

  /** The first program is the yardstick. */
  private void sideBySide(Workshop workshop, Map<String, Program> programs, Path image, Path tiny)
      throws IOException {
    List<String> names = List.copyOf(programs.keySet());
    Race race = new Race();
    List<Race.Entry> runs = new ArrayList<>();
    List<Race.Entry> starts = new ArrayList<>();
    programs.forEach(
        (name, program) -> {
          runs.add(race.enter(name, onOneCore(program), image));
          starts.add(race.enter(name, onOneCore(program), tiny));
        });
    MarkdownTable table =
        finish(
            race,
            workshop,
            "one core",
            "Filter",
            "Seconds",
            "Over " + names.get(0),
            "Seconds for " + TINY + " x " + TINY);
    for (int i = 0; i < names.size(); i++) {
      Race.Entry run = runs.get(i);
      table.row(
          List.of(
              names.get(i),
              run.describe(),
              fixed(run.median() / runs.get(0).median(), 2),
              fixed(starts.get(i).median(), 2)));
    }
  }

  private void threads(Workshop workshop, List<String> presets, Path image) throws IOException {
    String both = cores.get(0) + "," + cores.get(1);
    Race race = new Race();
    List<Pair> pairs = new ArrayList<>();
    for (String preset : presets) {
      Program two = Program.despeckle(launcher, preset, 2).pinnedTo(both);
      pairs.add(
          new Pair(
              preset,
              race.enter(preset, single(preset), image),
              race.enter(preset + " on two threads", two, image)));
    }
    MarkdownTable table =
        finish(
            race,
            workshop,
            "a core for each thread",
            "Preset",
            "One thread, s",
            "Two threads, s",
            "Speed-up");
    for (Pair pair : pairs) {
      table.row(
          List.of(
              pair.preset,
              pair.first.describe(),
              pair.second.describe(),
              fixed(pair.first.median() / pair.second.median(), 2)));
    }
  }

  private void scaling(Workshop workshop, List<String> presets, Path image) throws IOException {
    int side = (int) Math.round(size * Math.sqrt(10));
    Path large = image(workshop, side);
    Race race = new Race();
    List<Pair> pairs = new ArrayList<>();
    for (String preset : presets) {
      pairs.add(
          new Pair(
              preset,
              race.enter(preset, single(preset), image),
              race.enter(preset, single(preset), large)));
    }
    double few = size / 1e6 * size;
    double many = side / 1e6 * side;
    MarkdownTable table =
        finish(
            race,
            workshop,
            "against " + side + " x " + side + ", one core",
            "Preset",
            "s/MP at " + significant(few, 3) + " MP",
            "s/MP at " + significant(many, 3) + " MP",
            "Change, %");
    for (Pair pair : pairs) {
      double before = pair.first.median() / few;
      double after = pair.second.median() / many;
      table.row(
          List.of(
              pair.preset,
              fixed(before, 3),
              fixed(after, 3),
              fixed(100 * (after / before - 1), 1)));
    }
  }

  private record Pair(String preset, Race.Entry first, Race.Entry second) {}

  private MarkdownTable finish(Race race, Workshop workshop, String conditions, String... columns)
      throws IOException {
    race.run(workshop, rounds, spec.commandLine().getErr());
    String caption =
        size + " x " + size + " pixels, " + conditions + ": whole processes, median of " + rounds;
    return new MarkdownTable(spec.commandLine().getOut(), caption, List.of(columns));
  }

  private Program single(String preset) {
    return onOneCore(Program.despeckle(launcher, preset, 1));
  }

  private Program onOneCore(Program program) {
    return program.pinnedTo(cores.get(0).toString());
  }

  private Path image(Workshop workshop, int side) throws IOException {
    Speckle speckle = Speckle.correlated(4, correlation, correlation, 1);
    return workshop.write(speckle.over(new Scene(side, side, 1)), side + "x" + side + ".tif");
  }
}
