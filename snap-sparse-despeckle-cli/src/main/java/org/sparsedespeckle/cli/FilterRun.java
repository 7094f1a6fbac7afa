package org.sparsedespeckle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.band.Band;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.cli.io.write.GeoTiffWriter;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import picocli.CommandLine;

/** Filters the bands of one image, and tells the user what was assumed and measured. */
final class FilterRun {
  /** The heap that the program itself and one thread's file buffers take. */
  private static final long PROGRAM_MEMORY = 8 << 20;

  private static final long BUFFER_MEMORY = 1 << 20;

  private final ImageFile image;
  private final Settings settings;
  private final PrintWriter out;
  private final PrintWriter err;

  /** The filter for each band but the alpha bands, which are copied. */
  private final Map<Integer, Despeckler> filters = new HashMap<>();

  /** The units that a reader of the output could not tell from its samples. */
  private final Map<Integer, Unit> units = new HashMap<>();

  FilterRun(ImageFile image, Settings settings, CommandLine command) {
    this.image = image;
    this.settings = settings;
    out = command.getOut();
    err = command.getErr();
  }

  void write(OutputFile file, OptionalInt tileSize, int threads) throws IOException {
    int bands = image.bands().size();
    image.notes().forEach(this::say);
    for (int i = 0; i < bands; i++) {
      prepare(i);
    }
    Region all = new Region(0, 0, image.width(), image.height());
    // Large arrays that outlive a collection must fit the old generation: two thirds of the heap.
    long heap = Runtime.getRuntime().maxMemory() / 10 * 7 - PROGRAM_MEMORY - image.memory();
    Tiling tiling = Tiling.plan(all, tileSize, threads, this::tileMemory, heap);
    if (tiling.threads() < Math.min(threads, tiling.tiles() * bands)) {
      say(
          "Memory allows "
              + tiling.threads()
              + " of "
              + threads
              + " threads. For more, lower --tile-size or raise -Xmx in JAVA_OPTS.");
    }
    try (GeoTiffWriter writer = GeoTiffWriter.like(file, image, units);
        ProgressBar bar = ProgressBar.start(err, (long) bands * all.width() * all.height())) {
      tiling.forEach(
          bands,
          (band, tile) -> {
            Despeckler filter = filters.get(band);
            writer.write(
                band,
                tile,
                filter == null ? image.bands().get(band).read(tile) : filter.filter(tile));
            bar.advance(tile.size());
          });
    }
  }

  private long tileMemory(int side) {
    long most = 0;
    for (Despeckler filter : filters.values()) {
      most = Math.max(most, filter.workingMemory(side));
    }
    return most + BUFFER_MEMORY;
  }

  private void prepare(int index) {
    Band band = image.bands().get(index);
    String title = "Band " + (index + 1) + band.name().map(name -> " (" + name + ")").orElse("");
    if (band.isAlpha()) {
      say(title + ": alpha, copied. Where it is 0, the other bands have no data.");
      return;
    }
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    if (band.isComplex() && given.orElse(Unit.INTENSITY) != Unit.INTENSITY) {
      throw new BadInputException(
          title + " is complex, and comes back as intensity: leave out --unit.");
    }
    Despeckler filter = Despeckler.prepare(band, settings);
    filters.put(index, filter);
    Estimate estimate = filter.estimate();
    if (given.isPresent() || band.holdsIntegers()) {
      units.put(index, estimate.unit());
    }
    String origin = band.declaredUnit().isPresent() ? "declared" : "assumed";
    say(
        title
            + ": "
            + (estimate.unit() == Unit.DB ? "dB" : estimate.unit())
            + (" (" + (band.isComplex() ? "from complex" : given.isPresent() ? "given" : origin))
            + ("), looks " + rounded(estimate.looks()))
            + (settings.get(Parameter.LOOKS).isPresent() ? " (given)" : " (estimated)")
            + (", correlation " + rounded(estimate.correlationX()) + " in x")
            + (" and " + rounded(estimate.correlationY()) + " in y."));
    for (String note : estimate.notes()) {
      say("  " + note);
    }
  }

  private static String rounded(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }

  /** Prints a line. Names come from the file, and must not steer the terminal. */
  private void say(String line) {
    out.println(line.replaceAll("\\p{Cc}", " "));
    out.flush();
  }
}
