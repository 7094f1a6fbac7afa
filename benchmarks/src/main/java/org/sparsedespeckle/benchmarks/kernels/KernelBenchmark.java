package org.sparsedespeckle.benchmarks.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.Projection;
import org.sparsedespeckle.core.internal.grouping.Distances;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.simulation.Speckle;

/** The main kernels, at the sizes of the balanced preset. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
  static final int GROUP = 32;
  static final int PIXELS = 81;
  private static final int SAMPLES = 25;
  private static final int LANES = 192;

  private final float[][] patches = rows(GROUP, PIXELS, 1);
  private final float[][] references = rows(SAMPLES, LANES, 2);
  private final float[][] candidates = rows(SAMPLES, LANES, 3);
  private final float[] sums = new float[LANES];
  private final float[] mix = new float[PIXELS];
  private final int[] steps = IntStream.range(0, SAMPLES).toArray();

  static float[][] rows(int count, int length, long seed) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, row -> Speckle.white(4, seed).read(new Region(0, row, length, 1)));
    return rows;
  }

  /** Takes 2 * 32 * 81 operations. */
  @Benchmark
  public float[] project() {
    Projection.onto(patches[0], patches, GROUP, sums);
    return sums;
  }

  /** Takes 2 * 32 * 81 operations. */
  @Benchmark
  public float[] combine() {
    Rows.combine(mix, 0, patches[0], patches, GROUP);
    return mix;
  }

  /** Takes 3 * 25 * 192 operations. */
  @Benchmark
  public float[] distances() {
    Arrays.fill(sums, 0);
    Distances.add(sums, references, candidates, 0, steps);
    return sums;
  }
}
