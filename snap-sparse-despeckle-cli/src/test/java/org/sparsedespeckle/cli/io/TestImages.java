package org.sparsedespeckle.cli.io;

import java.io.IOException;
import java.nio.file.Path;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.cli.io.write.GeoTiffWriter;
import org.sparsedespeckle.core.Region;

/** Reads and copies whole images. */
public final class TestImages {
  private TestImages() {}

  public static float[] read(Path path, int band) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.bands().get(band).read(all(image));
    }
  }

  public static Region all(ImageFile image) {
    return new Region(0, 0, image.width(), image.height());
  }

  /** Writes what is read to a new file beside the input. */
  public static Path copy(Path path) throws IOException {
    Path copy = path.resolveSibling("copy.tif");
    try (ImageFile image = ImageFile.open(path);
        OutputFile file = OutputFile.create(copy, true)) {
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image)) {
        for (int band = 0; band < image.bands().size(); band++) {
          writer.write(band, all(image), image.bands().get(band).read(all(image)));
        }
      }
      file.commit();
    }
    return copy;
  }
}
