package org.sparsedespeckle.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.io.Band;
import org.sparsedespeckle.cli.io.GeoTiffWriter;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.OutputFile;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.simulation.Speckle;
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
    List<String> lines = new ArrayList<>();
    try (ImageFile image = ImageFile.open(input);
        OutputFile file = OutputFile.create(output, overwrite, input)) {
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image)) {
        for (int i = 0; i < image.bands().size(); i++) {
          Band band = image.bands().get(i);
          SampleSource result = band;
          if (!band.isAlpha()) {
            Speckle speckle = model.speckle(i);
            Unit found = Despeckler.prepare(band, settings).estimate().unit();
            result = speckle.over(band, found);
            lines.add("Band " + (i + 1) + ": " + found + ", " + model.describe() + ".");
          }
          Region all = new Region(0, 0, band.width(), band.height());
          writer.write(i, all, result.read(all));
        }
      }
      file.commit();
    }
    lines.forEach(spec.commandLine().getOut()::println);
    return 0;
  }
}
