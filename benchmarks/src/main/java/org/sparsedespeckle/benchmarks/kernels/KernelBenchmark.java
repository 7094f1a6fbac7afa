package org.sparsedespeckle.benchmarks.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.Gram;
import org.sparsedespeckle.core.internal.coding.PlainGram;
import org.sparsedespeckle.core.internal.grouping.Distances;
import org.sparsedespeckle.core.internal.grouping.PlainDistances;
import org.sparsedespeckle.core.internal.simulation.Speckle;

/** The kernels that have a plain and a Vector API form, at the sizes of the balanced preset. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark {
  private static final int GROUP = 32;
  private static final int PIXELS = 81;
  private static final int SAMPLES = 25;
  private static final int LANES = 192;

  @Param({"plain", "vector"})
  public String kernel;

  private final float[][] patches = rows(GROUP, PIXELS, 1);
  private final float[][] references = rows(SAMPLES, LANES, 2);
  private final float[][] candidates = rows(SAMPLES, LANES, 3);
  private final float[] sums = new float[LANES];
  private Gram gram;
  private Distances distances;

  static float[][] rows(int count, int length, long seed) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, row -> Speckle.white(4, seed).read(new Region(0, row, length, 1)));
    return rows;
  }

  @Setup
  public void prepare() {
    boolean plain = kernel.equals("plain");
    gram = plain ? new PlainGram(GROUP) : Gram.fastest(GROUP, PIXELS);
    distances = plain ? new PlainDistances() : Distances.fastest();
    gram.of(patches, GROUP);
  }

  /** Takes 32 * 33 * 81 operations for the triangle. */
  @Benchmark
  public float[][] gram() {
    return gram.of(patches, GROUP);
  }

  /** Takes 2 * 32 * 32 operations. */
  @Benchmark
  public float[] gramTimesVector() {
    gram.times(patches[0], GROUP, sums);
    return sums;
  }

  /** Takes 3 * 25 * 192 operations. */
  @Benchmark
  public float[] distances() {
    Arrays.fill(sums, 0);
    distances.add(sums, references, candidates);
    return sums;
  }
}
