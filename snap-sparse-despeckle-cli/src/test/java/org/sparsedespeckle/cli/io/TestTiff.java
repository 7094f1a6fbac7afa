package org.sparsedespeckle.cli.io;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes TIFFs of every form, slowly and by the book. Set the fields, then write. */
public final class TestTiff {
  /** The stored numbers. Part 1 is the imaginary part of a complex sample. */
  public interface Samples {
    double at(int band, int x, int y, int part);
  }

  public int bands = 1;
  public int format = 3;
  public int bits = 32;
  public int compression = 1;
  public int predictor = 1;
  public int tileWidth;
  public int blockHeight = 8;
  public boolean oldLzw;
  public boolean planar;
  public boolean big;
  public ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  public final Set<Integer> sparse = new HashSet<>();
  public final List<TestTiff> following = new ArrayList<>();

  private final int width;
  private final int height;
  private final Samples samples;
  private final Map<Integer, Entry> tags = new TreeMap<>();

  public TestTiff(int width, int height, Samples samples) {
    this.width = width;
    this.height = height;
    this.samples = samples;
  }

  public static TestTiff of(float[] pixels, int width) {
    return new TestTiff(width, pixels.length / width, (band, x, y, part) -> pixels[y * width + x]);
  }

  /** Sets SampleFormat and BitsPerSample. */
  public TestTiff type(int sampleFormat, int sampleBits) {
    format = sampleFormat;
    bits = sampleBits;
    return this;
  }

  /** Adds a tag, or overrules a true one. */
  public TestTiff tag(int tag, Object value) {
    tags.put(tag, entry(tag, value));
    return this;
  }

  public TestTiff noData(String text) {
    return tag(42113, text);
  }

  /** Sets the items of GDAL's metadata, as band, role, text, band, role, text and so on. */
  public TestTiff items(Object... triples) {
    StringBuilder xml = new StringBuilder("<GDALMetadata>");
    for (int i = 0; i < triples.length; i += 3) {
      xml.append("<Item name=\"X\" sample=\"" + triples[i] + "\" role=\"" + triples[i + 1] + "\">");
      xml.append(triples[i + 2]).append("</Item>");
    }
    return tag(42112, xml + "</GDALMetadata>");
  }

  private static Entry entry(int tag, Object value) {
    short type = TIFF.TYPE_LONG;
    if (value instanceof String) {
      type = TIFF.TYPE_ASCII;
    } else if (value instanceof double[]) {
      type = TIFF.TYPE_DOUBLE;
    } else if (value instanceof int[]) {
      type = TIFF.TYPE_SHORT;
    }
    return new TIFFEntry(tag, type, value);
  }

  public Path write(Path path) throws IOException {
    return Files.write(path, bytes());
  }

  /** Returns the file: its directories, some padding, then its blocks. */
  public byte[] bytes() throws IOException {
    int headerRoom = 2048 + 8 * bands * (height / blockHeight + 1) * (tileWidth > 0 ? width : 1);
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(header)) {
      stream.setByteOrder(order);
      TIFFWriter writer = new TIFFWriter(big ? 8 : 4);
      writer.writeTIFFHeader(stream);
      writer.writeIFD(entries(data, headerRoom), stream);
      for (TestTiff image : following) {
        writer.writeIFD(image.entries(data, headerRoom), stream);
      }
      writer.writeOffset(stream, 0);
    }
    header.write(new byte[headerRoom - header.size()]);
    data.writeTo(header);
    return header.toByteArray();
  }

  private List<Entry> entries(ByteArrayOutputStream data, int start) throws IOException {
    List<Long> offsets = new ArrayList<>();
    List<Long> counts = new ArrayList<>();
    boolean tiled = tileWidth > 0;
    for (int band = 0; band < (planar ? bands : 1); band++) {
      for (int y = 0; y < height; y += blockHeight) {
        for (int x = 0; x < width; x += tiled ? tileWidth : width) {
          ByteArrayOutputStream rows = new ByteArrayOutputStream();
          for (int row = y; row < y + blockHeight && (tiled || row < height); row++) {
            rows.write(row(band, x, row));
          }
          boolean skip = sparse.contains(offsets.size());
          byte[] plain = rows.toByteArray();
          byte[] block =
              skip
                  ? new byte[0]
                  : oldLzw ? TestCodecs.oldLzw(plain) : TestCodecs.compress(compression, plain);
          offsets.add(skip ? 0L : start + data.size());
          counts.add((long) block.length);
          data.write(block);
        }
      }
    }
    Map<Integer, Object> values = new TreeMap<>();
    values.putAll(Map.of(256, width, 257, height, 259, compression, 262, 1, 277, bands));
    values.putAll(Map.of(284, planar ? 2 : 1, 317, predictor, 258, each(bits), 339, each(format)));
    values.putAll(tiled ? Map.of(322, tileWidth, 323, blockHeight) : Map.of(278, blockHeight));
    values.put(tiled ? 324 : 273, offsets.stream().mapToLong(Long::longValue).toArray());
    values.put(tiled ? 325 : 279, counts.stream().mapToLong(Long::longValue).toArray());
    Map<Integer, Entry> all = new TreeMap<>();
    values.forEach((tag, value) -> all.put(tag, entry(tag, value)));
    all.putAll(tags);
    return new ArrayList<>(all.values());
  }

  private int[] each(int value) {
    int[] values = new int[bands];
    Arrays.fill(values, value);
    return values;
  }

  private byte[] row(int plane, int left, int y) {
    int step = planar ? 1 : bands;
    int parts = format > 4 ? 2 : 1;
    long[] words = new long[(tileWidth > 0 ? tileWidth : width) * step * parts];
    for (int i = 0; i < words.length; i++) {
      int x = left + i / parts / step;
      double value =
          x < width && y < height ? samples.at(plane + i / parts % step, x, y, i % parts) : 0;
      words[i] = format % 3 != 0 ? (long) value : floatBits(value, bits / parts);
    }
    int size = bits / parts / 8;
    if (bits % 8 != 0) {
      return pack(words);
    }
    for (int i = words.length - 1; predictor == 2 && i >= step; i--) {
      words[i] -= words[i - step];
    }
    byte[] bytes = new byte[words.length * size];
    for (int i = 0; i < words.length; i++) {
      for (int high = 0; high < size; high++) {
        int place = i * size + (order == ByteOrder.BIG_ENDIAN ? high : size - 1 - high);
        bytes[predictor == 3 ? high * words.length + i : place] =
            (byte) (words[i] >> 8 * (size - 1 - high));
      }
    }
    for (int i = bytes.length - 1; predictor == 3 && i >= step; i--) {
      bytes[i] -= bytes[i - step];
    }
    return bytes;
  }

  private static long floatBits(double value, int size) {
    return size == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
  }

  private byte[] pack(long[] words) {
    BigInteger all = BigInteger.ONE;
    for (long word : words) {
      all = all.shiftLeft(bits).or(BigInteger.valueOf(word));
    }
    byte[] marked = all.shiftLeft(Math.floorMod(-words.length * bits, 8)).toByteArray();
    return Arrays.copyOfRange(marked, 1, marked.length);
  }
}
