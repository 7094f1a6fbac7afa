package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose an input's bands and say what their numbers mean. */
public final class BandOptions {
  @Option(
      names = "--bands",
      paramLabel = "BAND",
      split = ",",
      description =
          "The bands to keep, by name or number from 1. If left out, backscatter is filtered and"
              + " the rest is copied.")
  List<String> bands = new ArrayList<>();

  @Mixin NumberOptions numbers = new NumberOptions();

  /**
   * Checks the flags before any file is opened.
   *
   * @throws BadInputException if one has a value that no file could use
   */
  public void check() {
    numbers.check();
  }
}
