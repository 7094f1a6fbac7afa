package org.sparsedespeckle.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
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

  public static List<String> notes(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.notes();
    }
  }

  /** Returns a PNG with one more chunk after its header. */
  static byte[] withChunk(byte[] png, String type, byte[] data) {
    int header = 33;
    ByteBuffer bytes = ByteBuffer.allocate(png.length + 12 + data.length).put(png, 0, header);
    bytes.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 sum = new CRC32();
    sum.update(bytes.array(), header + 4, 4 + data.length);
    return bytes.putInt((int) sum.getValue()).put(png, header, png.length - header).array();
  }

  /** Returns a PNG with a compressed description. */
  static byte[] withDescription(byte[] png, String text) throws IOException {
    byte[] name = "Description\0\0".getBytes(StandardCharsets.US_ASCII);
    byte[] packed = TestCodecs.compress(8, text.getBytes(StandardCharsets.UTF_8));
    return withChunk(
        png,
        "zTXt",
        ByteBuffer.allocate(name.length + packed.length).put(name).put(packed).array());
  }

  public static Region all(ImageFile image) {
    return new Region(0, 0, image.width(), image.height());
  }

  /** Writes what is read to a new file beside the input. */
  public static Path copy(Path path) throws IOException {
    Path copy = path.resolveSibling("copy.tif");
    try (ImageFile image = ImageFile.open(path);
        OutputFile file = OutputFile.create(copy, true)) {
      try (GeoTiffWriter writer = GeoTiffWriter.like(file, image, Map.of())) {
        for (int band = 0; band < image.bands().size(); band++) {
          writer.write(band, all(image), image.bands().get(band).read(all(image)));
        }
      }
      file.commit();
    }
    return copy;
  }
}
