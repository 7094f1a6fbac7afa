package org.sparsedespeckle.benchmarks.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sparsedespeckle.core.internal.coding.LanczosDictionary;
import org.sparsedespeckle.core.internal.coding.PatchGroup;

/** The dictionary of a group with one atom above the noise, by EJML and by Lanczos. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class DictionaryBenchmark {
  private static final int GROUP = KernelBenchmark.GROUP;
  private static final int PIXELS = KernelBenchmark.PIXELS;

  /** The deviation of 4-look speckle, and the threshold of white noise in a group of this size. */
  private static final float SIGMA = 0.5f;

  private static final float THRESHOLD = 215;

  private final PatchGroup group = new PatchGroup(GROUP, PIXELS);
  private final LanczosDictionary dictionary = new LanczosDictionary(GROUP, PIXELS);
  private final DMatrixRMaj matrix = new DMatrixRMaj(PIXELS, GROUP);
  private final SingularValueDecomposition_F64<DMatrixRMaj> svd =
      DecompositionFactory_DDRM.svd(true, true, true);

  /** The one atom is a step that all patches share. */
  @Setup
  public void prepare() {
    float[][] speckle = KernelBenchmark.rows(GROUP, PIXELS, 1);
    for (int k = 0; k < GROUP; k++) {
      for (int i = 0; i < PIXELS; i++) {
        group.patches[k][i] = speckle[k][i] - (i < PIXELS / 2 ? 0 : 2);
        matrix.set(i, k, group.patches[k][i]);
      }
    }
    group.size = GROUP;
    Arrays.fill(group.sigmas, SIGMA);
  }

  @Benchmark
  public int lanczos() {
    dictionary.centre(group);
    dictionary.learn(group, THRESHOLD);
    return group.rank;
  }

  @Benchmark
  public boolean ejml() {
    return svd.decompose(matrix.copy());
  }
}
