package org.sparsedespeckle.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** The whole pipeline on a textured 4-look image in memory, in nanoseconds per pixel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class TileBenchmark {
  private static final int SIDE = 1024;
  private static final Region ALL = new Region(0, 0, SIDE, SIDE);

  @Param({"fast", "balanced", "best"})
  public String preset;

  private Despeckler filter;

  @Setup
  public void prepare() {
    float[] noisy = Speckle.white(4, 1).over(new Scene(SIDE, SIDE, 1)).read(ALL);
    Settings settings = Settings.defaults().with(Parameter.PRESET, preset);
    filter = Despeckler.prepare(SampleSource.of(noisy, SIDE, SIDE), settings);
  }

  @Benchmark
  @OperationsPerInvocation(SIDE * SIDE)
  public float[] filter() {
    return filter.filter(ALL);
  }
}
