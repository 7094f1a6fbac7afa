package org.sparsedespeckle.cli.simulate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.terminal.ProgressBar;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.write.GeoTiffWriter;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Adds speckle to every band of an image file. */
@Command(
    name = "simulate",
    description = "Adds seeded speckle to a clean image, and writes a float32 GeoTIFF.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SimulateCommand implements Callable<Integer> {
  private static final int TILE_SIZE = 512;
  private static final long HEAP_PER_THREAD = 16 << 20;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "CLEAN", description = "A GeoTIFF, or a grey PNG or JPEG.")
  Path input;

  @Parameters(index = "1", paramLabel = "OUT", description = "The GeoTIFF to write.")
  Path output;

  @Option(
      names = "--looks",
      paramLabel = "N",
      required = true,
      description = "The speckle's number of looks, from 0.5 to 1000.")
  String looks;

  @Mixin SpeckleOptions speckleOptions;

  @Option(
      names = "--unit",
      paramLabel = "WORD",
      description = "The unit of CLEAN and OUT: amplitude, intensity or db. Found as by filter.")
  @Nullable String unit;

  @Option(names = "--overwrite", description = "Replaces OUT if it exists.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    SpeckleOptions.Model model = speckleOptions.model(looks, 0);
    Settings settings = Settings.defaults().with(Parameter.UNIT, unit);
    Map<Integer, Unit> units = new TreeMap<>();
    try (ImageFile image = ImageFile.open(input);
        OutputFile file = OutputFile.create(output, overwrite, ImageFile.filesOf(image))) {
      List<SampleSource> results = new ArrayList<>(image.bands());
      for (int i = 0; i < results.size(); i++) {
        Band band = image.bands().get(i);
        if (!band.isAlpha()) {
          Speckle speckle = model.speckle(i);
          Unit found = band.isComplex() ? Unit.INTENSITY : UnitLabels.customary(band, settings);
          results.set(i, speckle.over(band, found));
          units.put(i, found);
        }
      }
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image, units)) {
        write(results, writer);
      }
      file.commit();
      PrintWriter out = spec.commandLine().getOut();
      image.notes().forEach(note -> out.println(note.replaceAll("\\p{Cc}", " ")));
      units.forEach(
          (i, found) ->
              out.println("Band " + (i + 1) + ": " + found + ", " + model.describe() + "."));
    }
    return 0;
  }

  private void write(List<SampleSource> bands, GeoTiffWriter writer) {
    int width = bands.get(0).width();
    int height = bands.get(0).height();
    Runtime runtime = Runtime.getRuntime();
    int threads =
        (int) Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD + 1);
    try (ProgressBar bar =
        ProgressBar.start(spec.commandLine(), (long) bands.size() * width * height)) {
      new Tiling(width, height, TILE_SIZE, threads)
          .forEach(
              bands.size(),
              (band, tile) -> {
                writer.write(band, tile, bands.get(band).read(tile));
                bar.advance(tile.size());
              });
    }
  }
}
