package org.sparsedespeckle.benchmarks.kernels;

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
import org.sparsedespeckle.core.internal.coding.Dictionary;
import org.sparsedespeckle.core.internal.coding.Group;
import org.sparsedespeckle.core.internal.coding.LanczosDictionary;
import org.sparsedespeckle.core.internal.coding.PlainProjector;
import org.sparsedespeckle.core.internal.coding.Projector;
import org.sparsedespeckle.core.internal.coding.SvdDictionary;

/** The dictionary of a group with one atom above the noise, by EJML and by Lanczos. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class DictionaryBenchmark {
  private static final int GROUP = KernelBenchmark.GROUP;
  private static final int PIXELS = KernelBenchmark.PIXELS;

  /** The noise edge of 4-look speckle. The one atom above it is the speckle's mean. */
  private static final float EDGE = 60;

  @Param({"ejml", "plain", "vector"})
  public String way;

  private final Group group = new Group(GROUP, PIXELS);
  private Dictionary dictionary;

  @Setup
  public void prepare() {
    System.arraycopy(KernelBenchmark.rows(GROUP, PIXELS, 1), 0, group.patches, 0, GROUP);
    group.size = GROUP;
    Projector kernel =
        way.equals("plain") ? new PlainProjector() : Projector.fastest(GROUP, PIXELS);
    dictionary =
        way.equals("ejml") ? new SvdDictionary() : new LanczosDictionary(kernel, GROUP, PIXELS);
  }

  @Benchmark
  public int learn() {
    dictionary.learn(group, EDGE);
    return group.rank;
  }
}
