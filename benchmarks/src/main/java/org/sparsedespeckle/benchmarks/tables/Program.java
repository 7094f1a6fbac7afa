package org.sparsedespeckle.benchmarks.tables;

import java.util.ArrayList;
import java.util.List;

/** A filter that runs as a process of its own. No shell reads its words. */
interface Program {
  /** Returns the command that filters one file into another. */
  List<String> command(String input, String output);

  /** Returns the yardstick: the Orfeo Toolbox's 7 x 7 Lee filter, on one thread. */
  static Program otbLee(String otb) {
    return (input, output) ->
        List.of(
            "env",
            "ITK_GLOBAL_DEFAULT_NUMBER_OF_THREADS=1",
            otb,
            "-in",
            input,
            "-out",
            output,
            "-filter",
            "lee",
            "-filter.lee.rad",
            "3");
  }

  /** Returns the command line with a preset. */
  static Program despeckle(String launcher, String preset, int threads) {
    return (input, output) ->
        List.of(
            launcher,
            "filter",
            input,
            output,
            "--preset",
            preset,
            "--threads",
            Integer.toString(threads));
  }

  /** Returns an operator in SNAP's gpt. */
  static Program gpt(String gpt, String operator, List<String> options) {
    return (input, output) -> {
      List<String> words = new ArrayList<>(List.of(gpt, operator));
      words.addAll(options);
      words.addAll(List.of("-t", output, "-f", "GeoTIFF-BigTIFF", input));
      return words;
    };
  }

  /** Returns this program confined to some cores, listed as taskset takes them. */
  default Program pinnedTo(String cores) {
    return (input, output) -> {
      List<String> words = new ArrayList<>(List.of("taskset", "-c", cores));
      words.addAll(command(input, output));
      return words;
    };
  }
}
