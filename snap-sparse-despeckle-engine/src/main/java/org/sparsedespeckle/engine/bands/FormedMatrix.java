package org.sparsedespeckle.engine.bands;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.ComputedSource;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;

/**
 * The single-look matrix of complex channels. Four are HH, HV, VH and VV, and three are HH, HV and
 * VV. Thread-safe.
 */
final class FormedMatrix {
  private static final float HALF = (float) Math.sqrt(0.5);

  /** The scattering vector on a region: the real and the imaginary part of each entry. */
  @SuppressWarnings("ArrayRecordComponent") // Vectors are never compared.
  private record Vector(Region region, float[][] parts) {}

  private final MatrixKind kind;
  private final List<SampleSource> channels;

  /** The elements of a region are read in turn, so the vector is kept until the last. */
  private final Map<Thread, Vector> recent = Collections.synchronizedMap(new WeakHashMap<>());

  /** Takes the i and the q of each channel. */
  FormedMatrix(MatrixKind kind, List<SampleSource> channels) {
    this.kind = kind;
    this.channels = channels;
  }

  List<SampleSource> elements() {
    return kind.elements().stream()
        .map(element -> ComputedSource.like(channels.get(0), region -> product(element, region)))
        .toList();
  }

  private Vector vector(Region region) {
    float[][] read = channels.stream().map(part -> part.read(region)).toArray(float[][]::new);
    float[][] parts = new float[2 * kind.size()][region.size()];
    for (int entry = 0; entry < kind.size(); entry++) {
      // The fourth entry of Pauli's vector is i times a difference.
      boolean turned = kind == MatrixKind.T4 && entry == 3;
      float[] weights = weights(entry);
      for (int channel = 0; channel < weights.length; channel++) {
        float weight = weights[channel];
        add(parts[2 * entry], turned ? -weight : weight, read[2 * channel + (turned ? 1 : 0)]);
        add(parts[2 * entry + 1], weight, read[2 * channel + (turned ? 0 : 1)]);
      }
    }
    return new Vector(region, parts);
  }

  private float[] weights(int entry) {
    int count = channels.size() / 2;
    if (kind == MatrixKind.C2 || kind == MatrixKind.C4) {
      float[] own = new float[count];
      own[entry] = 1;
      return own;
    }
    float[][] rows =
        kind == MatrixKind.C3
            ? new float[][] {{1, 0, 0, 0}, {0, HALF, HALF, 0}, {0, 0, 0, 1}}
            : new float[][] {
              {HALF, 0, 0, HALF}, {HALF, 0, 0, -HALF}, {0, HALF, HALF, 0}, {0, HALF, -HALF, 0}
            };
    float[] row = rows[entry];
    return count == 4 ? row : new float[] {row[0], row[1] + row[2], row[3]};
  }

  private static void add(float[] sums, float weight, float[] terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * terms[i];
    }
  }

  /** Returns one entry of the vector times the conjugate of another. */
  private float[] product(Element element, Region region) {
    Vector vector = recent.get(Thread.currentThread());
    if (vector == null || !vector.region().equals(region)) {
      recent.remove(Thread.currentThread());
      vector = vector(region);
      recent.put(Thread.currentThread(), vector);
    }
    if (element.row() == kind.size() - 1) {
      recent.remove(Thread.currentThread());
    }
    float[] a = vector.parts()[2 * element.row()];
    float[] b = vector.parts()[2 * element.row() + 1];
    float[] c = vector.parts()[2 * element.column()];
    float[] d = vector.parts()[2 * element.column() + 1];
    float[] samples = new float[region.size()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = element.imaginary() ? b[i] * c[i] - a[i] * d[i] : a[i] * c[i] + b[i] * d[i];
    }
    return samples;
  }
}
