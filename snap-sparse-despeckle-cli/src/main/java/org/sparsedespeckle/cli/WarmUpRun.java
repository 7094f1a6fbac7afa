package org.sparsedespeckle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.write.GeoTiffWriter;

/**
 * Filters a small image in a given folder. The launcher runs this once after a build, and has Java
 * archive the classes that it loads, so that later runs start sooner.
 */
final class WarmUpRun {
  private WarmUpRun() {}

  public static void main(String[] args) throws IOException {
    Region all = new Region(0, 0, 160, 160);
    float[] speckle = new float[all.size()];
    Random random = new Random(1);
    for (int i = 0; i < speckle.length; i++) {
      speckle[i] = (float) random.nextExponential();
    }
    Path noisy = Path.of(args[0], "noisy.tif");
    try (OutputFile file = OutputFile.create(noisy, true)) {
      try (GeoTiffWriter writer = GeoTiffWriter.plain(file, all.width(), all.height())) {
        writer.write(0, all, speckle);
      }
      file.commit();
    }
    // The first output states its unit, so the second run also reads metadata.
    String once = Path.of(args[0], "once.tif").toString();
    Main.execute("filter", noisy.toString(), once, "--unit", "intensity", "--looks", "1");
    Main.execute("filter", once, noisy.toString(), "--overwrite");
  }
}
