package org.sparsedespeckle.cli.io;

import com.github.luben.zstd.Zstd;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Compresses blocks with encoders that are not ours. */
public final class TestCodecs {
  private TestCodecs() {}

  public static byte[] compress(int compression, byte[] plain) throws IOException {
    return switch (compression) {
      case 5 -> jdk("LZW", plain);
      case 8 -> jdk("ZLib", plain);
      case 32773 -> jdk("PackBits", plain);
      case 50000 -> Zstd.compress(plain);
      default -> plain;
    };
  }

  /** Has the JDK write the bytes as a TIFF of one row, and takes its strip. */
  private static byte[] jdk(String codec, byte[] plain) throws IOException {
    BufferedImage row = new BufferedImage(plain.length, 1, BufferedImage.TYPE_BYTE_GRAY);
    row.getRaster().setDataElements(0, 0, plain.length, 1, plain);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionType(codec);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(row, null, null), options);
    }
    byte[] file = out.toByteArray();
    Directory tags =
        new TIFFReader().read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
    int start = ((Number) tags.getEntryById(273).getValue()).intValue();
    int count = ((Number) tags.getEntryById(279).getValue()).intValue();
    return Arrays.copyOfRange(file, start, start + count);
  }
}
