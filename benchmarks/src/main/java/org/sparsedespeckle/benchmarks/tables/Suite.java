package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.simulation.Speckle;

/**
 * A folder of 8-bit grey pictures as test scenes. The grey level, raised to at least 1, is the true
 * intensity. Picture n, in order of name from 0, gets white speckle of seed n.
 */
final class Suite {
  /** The measures of one filter on each picture. */
  record Results(List<Result> pictures) {
    double mean(ToDoubleFunction<Result> measure) {
      return pictures.stream().mapToDouble(measure).average().orElseThrow();
    }

    double psnr() {
      return mean(result -> result.fidelity.psnr());
    }

    double ssimPercent() {
      return 100 * mean(result -> result.fidelity.ssim());
    }

    double meanRatio() {
      return mean(result -> result.fidelity.meanRatio());
    }
  }

  record Result(Fidelity fidelity, Comparison comparison) {}

  /** A filter under test. */
  interface Filter {
    Channel apply(SampleSource noisy, Channel truth);

    static Filter of(Settings settings) {
      return (noisy, truth) -> Images.filter(noisy, settings);
    }
  }

  private final String name;
  private final List<Channel> truths = new ArrayList<>();

  Suite(Path folder) throws IOException {
    name = Images.name(folder);
    for (Path path : Images.find(folder, ".png")) {
      try (ImageFile image = ImageFile.open(path)) {
        Band band = image.bands().get(0);
        float[] grey = band.read(Images.bounds(band));
        for (int i = 0; i < grey.length; i++) {
          if (!(grey[i] <= 255) || !band.holdsIntegers()) {
            throw new BadInputException(path + " is not an opaque 8-bit grey picture: convert it.");
          }
          grey[i] = Math.max(grey[i], 1);
        }
        truths.add(new Channel(SampleSource.of(grey, band.width(), band.height()), Unit.INTENSITY));
      }
    }
  }

  String title() {
    return name + " (" + truths.size() + (truths.size() == 1 ? " image)" : " images)");
  }

  /**
   * Runs a filter on all pictures at once. It is told neither looks nor unit.
   *
   * @param clipped whether the noisy picture is first rounded and clipped to 8 bits
   */
  Results run(Filter filter, double looks, boolean clipped) {
    return new Results(
        IntStream.range(0, truths.size())
            .parallel()
            .mapToObj(i -> run(filter, truths.get(i), Speckle.white(looks, i), clipped))
            .toList());
  }

  private static Result run(Filter filter, Channel truth, Speckle speckle, boolean clipped) {
    float[] samples = speckle.over(truth.source()).read(truth.bounds());
    for (int i = 0; clipped && i < samples.length; i++) {
      samples[i] = (float) Span.EIGHT_BITS.clip(Math.rint(samples[i]));
    }
    SampleSource noisy = SampleSource.of(samples, truth.source().width(), truth.source().height());
    Channel filtered = filter.apply(noisy, truth);
    return new Result(
        Fidelity.of(filtered, truth, Span.EIGHT_BITS),
        Comparison.of(new Channel(noisy, Unit.INTENSITY), filtered));
  }
}
