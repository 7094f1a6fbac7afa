package org.sparsedespeckle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sparsedespeckle.cli.io.GeoTiffWriter;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.OutputFile;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Filters every band of an image file. */
@Command(
    name = "filter",
    description = "Filters every band of an image, and writes a float32 GeoTIFF.",
    modelTransformer = SettingsOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FilterCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IN", description = "A GeoTIFF, or a grey PNG or JPEG.")
  Path input;

  @Parameters(index = "1", paramLabel = "OUT", description = "The GeoTIFF to write.")
  Path output;

  @Option(names = "--overwrite", description = "Replaces OUT if it exists.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    Settings settings = SettingsOptions.settings(spec);
    try (ImageFile image = ImageFile.open(input);
        OutputFile file = OutputFile.create(output, overwrite, input)) {
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image)) {
        Region all = new Region(0, 0, image.width(), image.height());
        Despeckler filter = Despeckler.prepare(image.bands().get(0), settings);
        writer.write(0, all, filter.filter(all));
      }
      file.commit();
    }
    return 0;
  }
}
