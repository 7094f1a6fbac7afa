package org.sparsedespeckle.cli.io;

import com.github.luben.zstd.Zstd;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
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

  /** Encodes LZW with the lowest bit first, and with codes that widen only when they must. */
  public static byte[] oldLzw(byte[] plain) {
    BitSet bits = new BitSet();
    bits.set(8);
    int at = 9;
    Map<String, Integer> table = new HashMap<>();
    String text = new String(plain, StandardCharsets.ISO_8859_1);
    for (int start = 0, end = 1; start < text.length(); start = end++) {
      while (end < text.length() && table.containsKey(text.substring(start, end + 1))) {
        end++;
      }
      int code = table.getOrDefault(text.substring(start, end), (int) text.charAt(start));
      int width = Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(257 + table.size()), 12);
      for (int bit = 0; bit < width; bit++) {
        bits.set(at++, (code >> bit & 1) == 1);
      }
      if (end < text.length() && 258 + table.size() < 4096) {
        table.put(text.substring(start, end + 1), 258 + table.size());
      }
    }
    return Arrays.copyOf(bits.toByteArray(), (at + 7) / 8);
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
