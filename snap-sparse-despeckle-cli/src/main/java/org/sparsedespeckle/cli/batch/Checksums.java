package org.sparsedespeckle.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.GdalMetadata;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;

/**
 * Tells inputs apart by content, since names and times change when a folder is copied. CRC-32C is
 * faster than any disk, and is enough against accidents. Outputs store these values, so {@link
 * #whole} and {@link #sample} must never change.
 */
final class Checksums {
  private static final int BLOCK = 1 << 16;
  private static final int SAMPLED_BLOCKS = 16;

  private Checksums() {}

  /** Returns a file's length and the checksum of all its bytes. */
  static String whole(Path path) throws IOException {
    return blocks(path, Long.MAX_VALUE);
  }

  /** Does the same for a megabyte, spread from the file's first byte to its last. */
  static String sample(Path path) throws IOException {
    return blocks(path, SAMPLED_BLOCKS);
  }

  private static String blocks(Path path, long most) throws IOException {
    try (InputFile file = new InputFile(path)) {
      long all = (file.length() + BLOCK - 1) / BLOCK;
      Checksum sum = new CRC32C();
      ByteBuffer block = ByteBuffer.allocate(BLOCK);
      for (long i = 0; i < Math.min(all, most); i++) {
        long start = all <= most ? i * BLOCK : (file.length() - BLOCK) * i / (most - 1);
        file.read(block.clear().limit((int) Math.min(BLOCK, file.length() - start)), start);
        sum.update(block.flip());
      }
      return file.length() + ":" + text(sum);
    }
  }

  /**
   * Covers an image's other files. Of sidecars it takes what was read, because a viewer that only
   * shows an image still writes statistics into its .aux.xml.
   */
  static String labels(ImageFile image) throws IOException {
    Labels labels = image.labels();
    Checksum sum = new CRC32C();
    labels.tags().all().values().forEach(tag -> sum.update(tag.bytes()));
    List<Metadata> bands =
        labels.bands().stream()
            .map(band -> new Metadata(band.roles(), band.forOutput().items()))
            .toList();
    GdalMetadata.write(labels.image().forOutput(), bands).ifPresent(tag -> sum.update(tag.bytes()));
    labels.beside().forEach(xml -> sum.update(xml.markup().getBytes(UTF_8)));
    for (Path file : image.files().subList(1, image.files().size())) {
      sum.update(whole(file).getBytes(UTF_8));
    }
    for (String ending : List.of(".msk", ".MSK")) {
      Path mask = Path.of(image.path() + ending);
      if (Files.isRegularFile(mask) && Files.isReadable(mask)) {
        sum.update(whole(mask).getBytes(UTF_8));
        break;
      }
    }
    return text(sum);
  }

  /** Covers the files that are filtered together. It is empty for a file that is alone. */
  static String stack(List<FileJob> stack) throws IOException {
    if (stack.size() == 1) {
      return "";
    }
    Checksum sum = new CRC32C();
    for (FileJob job : stack) {
      sum.update((sample(job.input()) + " " + job.x() + " " + job.y() + " ").getBytes(UTF_8));
    }
    return stack.size() + ":" + text(sum);
  }

  private static String text(Checksum sum) {
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
