package org.sparsedespeckle.benchmarks.tables;

import java.util.List;
import java.util.concurrent.Callable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.FaintThing;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.NoiseRemoval;
import org.sparsedespeckle.scenes.Regridding;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Sea;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The filter, told nothing, on simulations of the products that analysts hold. */
@Command(
    name = "products",
    description = "Scores regridded, noise-removed, mosaicked and textured scenes beside Lee.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ProductsCommand implements Callable<Integer> {
  private static final int SMALLEST = 64;

  @Spec CommandSpec spec;

  @Option(names = "--size", defaultValue = "384", paramLabel = "N", description = "Of a scene.")
  int size;

  @Option(names = "--seeds", defaultValue = "3", paramLabel = "N", description = "To average.")
  int seeds;

  @Override
  public Integer call() {
    if (size < SMALLEST) {
      throw new BadInputException("Give a --size of at least " + SMALLEST + ".");
    }
    SeedMeans means = new SeedMeans(seeds);
    regridded(means);
    denoised(means);
    mosaics(means);
    textured(means);
    details(means);
    sea(means);
    swell(means);
    return 0;
  }

  private MarkdownTable table(String caption, String... columns) {
    return new MarkdownTable(spec.commandLine().getOut(), caption, List.of(columns));
  }

  private static double[] beside(double error, double rival) {
    return new double[] {error, rival, error / rival};
  }

  private void sea(SeedMeans means) {
    MarkdownTable table =
        table(
            "Empty sea, and faint boats on it",
            "Speckle",
            "Marks per megapixel",
            "Pinholes per megapixel",
            "Boats found",
            "By Lee 7 x 7");
    int side = 8 * size / 3;
    double megapixels = side * (double) side / (1 << 20);
    for (Sea sea : Sea.values()) {
      table.row(
          means.row(
              sea.description(),
              seed -> {
                Chip empty = sea.empty(side, seed);
                Chip clean = empty.filtered();
                Chip busy = sea.withBoats(empty);
                return new double[] {
                  Sea.marks(clean) / megapixels,
                  Sea.pinholes(clean) / megapixels,
                  Sea.found(clean, busy.filtered()),
                  Sea.found(Rivals.lee(empty, sea.looks()), Rivals.lee(busy, sea.looks()))
                };
              }));
    }
  }

  private void swell(SeedMeans means) {
    MarkdownTable table = table("Swell", "Length and height", "Error in dB", "Height kept");
    for (double[] waves : new double[][] {{10, 1}, {20, 0.8}, {30, 0.5}}) {
      table.row(
          means.row(
              (int) waves[0] + " pixels, " + waves[1] + " dB",
              seed -> {
                Trial trial =
                    Trial.of(Grounds.swell(size, size, waves[0], waves[1], seed), Trial.grd(seed));
                Chip output = trial.noisy().filtered();
                return new double[] {output.errorFrom(trial.truth()), trial.heightKept(output)};
              }));
    }
  }

  private void regridded(SeedMeans means) {
    MarkdownTable table =
        table("Regridded farmland: error in dB", "Grid", "Filter", "Best Lee", "Ratio");
    for (Regridding grid : Regridding.values()) {
      table.row(
          means.row(
              grid.description(),
              seed -> {
                Trial trial = grid.farmland(size, size, seed);
                return beside(trial.error(), Rivals.bestLeeError(trial));
              }));
    }
  }

  private void denoised(SeedMeans means) {
    MarkdownTable table =
        table(
            "Thermal noise subtracted: error in dB",
            "Negative samples",
            "Filter",
            "Best Lee",
            "Ratio");
    for (NoiseRemoval removal : NoiseRemoval.values()) {
      table.row(
          means.row(
              removal.description(),
              seed -> {
                Trial trial = removal.coast(size, size, seed);
                return beside(trial.error(), Rivals.bestLeeError(trial));
              }));
    }
  }

  private void mosaics(SeedMeans means) {
    MarkdownTable table =
        table(
            "Two kinds of speckle in one band: error in dB",
            "Left and right",
            "Left",
            "Left alone",
            "Left, best Lee",
            "Right",
            "Right alone",
            "Right, best Lee");
    table.row(means.row("fine and coarse grain", seed -> mosaic(0.1, 4, 0.78, seed)));
    table.row(means.row("one date and the mean of 8", seed -> mosaic(0.52, 32, 0.52, seed)));
  }

  private double[] mosaic(double correlation, double otherLooks, double other, long seed) {
    Chip ground = Grounds.farmland(size, size, seed);
    Trial left = Trial.of(ground, Speckle.correlated(4, correlation, correlation, seed));
    Trial right = Trial.of(ground, Speckle.correlated(otherLooks, other, other, -seed));
    double[] errors = left.errorsBeside(right);
    return new double[] {
      errors[0], left.error(), Rivals.bestLeeError(left),
      errors[1], right.error(), Rivals.bestLeeError(right)
    };
  }

  private void textured(SeedMeans means) {
    MarkdownTable table =
        table(
            "Fine texture under white 8-look speckle: error in dB",
            "Texture",
            "Filter",
            "Lee 7 x 7",
            "Ratio");
    for (double depth : new double[] {0.5, 1, 2}) {
      table.row(
          means.row(
              depth + " dB",
              seed -> {
                Trial trial =
                    Trial.of(Grounds.texture(size, size, depth, seed), Speckle.white(8, seed));
                return beside(trial.error(), Rivals.lee(trial.noisy(), 8).errorFrom(trial.truth()));
              }));
    }
  }

  private void details(SeedMeans means) {
    MarkdownTable table =
        table("Faint details: share of the contrast kept", "Detail", "Filter", "Lee 7 x 7");
    for (FaintThing thing : FaintThing.values()) {
      table.row(means.row(thing.description(), seed -> kept(thing, 17, seed)));
    }
    table.row(
        means.row("dark line near the diagonal", seed -> kept(FaintThing.DARK_LINE, 39, seed)));
    table.row(
        means.row(
            "flat background: error in dB",
            seed -> {
              Trial sea = Trial.of(Chip.of(size, size, (x, y) -> 1), Trial.grd(seed));
              return new double[] {sea.error(), Rivals.lee(sea.noisy(), 4).errorFrom(sea.truth())};
            }));
  }

  private double[] kept(FaintThing thing, double degrees, long seed) {
    Trial trial = thing.scattered(size, degrees, seed);
    return new double[] {
      thing.kept(trial, trial.noisy().filtered()), thing.kept(trial, Rivals.lee(trial.noisy(), 4))
    };
  }
}
