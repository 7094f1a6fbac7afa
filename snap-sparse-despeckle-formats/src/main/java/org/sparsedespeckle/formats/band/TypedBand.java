package org.sparsedespeckle.formats.band;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.sparsedespeckle.core.Region;

/** A band whose numbers lie in rows of bytes. A format has only to find the rows. */
public abstract class TypedBand implements StoredBand {
  /** Takes part of a row from the file's bytes to its place in a result. */
  protected interface Rows {
    void convert(ByteBuffer buffer, int from, int to, int count);
  }

  /** Fills the places in a result that the file leaves out. */
  protected interface Holes {
    void fill(int start, int end);
  }

  private final SampleType type;
  private final boolean complex;

  protected TypedBand(SampleType type, boolean complex) {
    this.type = type;
    this.complex = complex;
  }

  /** Returns the bytes from one sample of a row to the next. */
  protected abstract int step();

  /** Hands over every pixel of a region once. */
  protected abstract void visit(Region region, Rows rows, Holes holes);

  @Override
  public float[] read(Region region, Conversion conversion) {
    float[] samples = new float[region.size()];
    double[] real = new double[region.width()];
    double[] imaginary = new double[region.width()];
    int step = step();
    Rows rows =
        (buffer, from, to, count) -> {
          if (type == SampleType.FLOAT32 && step == Float.BYTES && !conversion.scales()) {
            buffer.position(from).asFloatBuffer().get(samples, to, count);
            conversion.mask(samples, to, count);
            return;
          }
          type.read(buffer, from, step, real, count);
          if (complex) {
            type.read(buffer, from + type.bytes(), step, imaginary, count);
            conversion.complex(real, imaginary, samples, to, count);
          } else {
            conversion.real(real, samples, to, count);
          }
        };
    visit(region, rows, (to, end) -> Arrays.fill(samples, to, end, conversion.empty()));
    return samples;
  }

  @Override
  public double[] numbers(Region region, Conversion conversion) {
    double[] numbers = new double[region.size()];
    double[] row = new double[region.width()];
    double empty = conversion.unscaled().empty();
    Rows rows =
        (buffer, from, to, count) -> {
          type.read(buffer, from, step(), row, count);
          conversion.numbers(row, numbers, to, count);
        };
    visit(region, rows, (to, end) -> Arrays.fill(numbers, to, end, empty));
    return numbers;
  }

  @Override
  public boolean isInteger() {
    return type.isInteger();
  }

  @Override
  public boolean isWide() {
    return type.bytes() >= Float.BYTES && type != SampleType.FLOAT32;
  }

  @Override
  public boolean isLong() {
    return isInteger() && type.bytes() == Long.BYTES;
  }

  @Override
  public boolean isComplex() {
    return complex;
  }
}
