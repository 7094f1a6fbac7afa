package org.sparsedespeckle.formats.envi;

import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.Stream;
import org.sparsedespeckle.formats.band.SampleType;
import org.sparsedespeckle.formats.disk.InputFile;

/**
 * Where a file without a structure of its own holds its samples.
 *
 * @param offset the bytes before the first sample
 */
record RawLayout(
    int width,
    int height,
    int bands,
    SampleType type,
    boolean complex,
    ByteOrder order,
    Interleave interleave,
    long offset) {
  /** What the bands take turns by: not at all, by line or by pixel. */
  enum Interleave {
    BSQ,
    BIL,
    BIP
  }

  private static final Map<Long, SampleType> REAL =
      Map.of(
          1L, SampleType.UINT8,
          2L, SampleType.INT16,
          3L, SampleType.INT32,
          4L, SampleType.FLOAT32,
          5L, SampleType.FLOAT64,
          12L, SampleType.UINT16,
          13L, SampleType.UINT32,
          14L, SampleType.INT64,
          15L, SampleType.UINT64);

  private static final Map<Long, SampleType> COMPLEX =
      Map.of(6L, SampleType.FLOAT32, 9L, SampleType.FLOAT64);

  /** Returns the layout that a header states. */
  static RawLayout of(InputFile file, EnviHeader header) {
    if (header.whole("file compression", 0) != 0) {
      throw file.unsupported("gzip compression");
    } else if (Stream.of("major frame offsets", "minor frame offsets")
        .anyMatch(key -> header.get(key).orElse("").matches(".*[1-9].*"))) {
      throw file.unsupported("frame offsets");
    } else if (header.get("file type").orElse("").equalsIgnoreCase("TIFF")) {
      throw file.damaged("its header calls it a TIFF, and it does not start as one");
    }
    long width = header.whole("samples");
    long height = header.whole("lines");
    long bands = header.whole("bands", 1);
    file.checkSize(width, height, bands);
    long code = header.whole("data type");
    SampleType type = REAL.getOrDefault(code, COMPLEX.get(code));
    long order = header.whole("byte order", 0);
    if (type == null) {
      throw header.refusal("data type", "1 to 6, 9, or 12 to 15");
    } else if (order > 1) {
      throw header.refusal("byte order", "0 or 1");
    }
    return new RawLayout(
        (int) width,
        (int) height,
        (int) bands,
        type,
        COMPLEX.containsKey(code),
        order == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
        Stream.of(Interleave.values())
            .filter(one -> one.name().equalsIgnoreCase(header.get("interleave").orElse("bsq")))
            .findFirst()
            .orElseThrow(() -> header.refusal("interleave", "bsq, bil or bip")),
        header.whole("header offset", 0));
  }

  int sampleBytes() {
    return type.bytes() * (complex ? 2 : 1);
  }

  /** Returns the bytes from one sample of a row to the next. */
  int step() {
    return sampleBytes() * (interleave == Interleave.BIP ? bands : 1);
  }

  long position(int band, int x, int y) {
    long samples =
        switch (interleave) {
          case BSQ -> ((long) band * height + y) * width + x;
          case BIL -> ((long) y * bands + band) * width + x;
          case BIP -> ((long) y * width + x) * bands + band;
        };
    return offset + samples * sampleBytes();
  }

  /** Returns the length of a whole file. */
  long length() {
    return offset + (long) width * height * bands * sampleBytes();
  }
}
