package dev.colonnade.dp.internal;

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

/** One search for a dominator: label by label, and with the Vector API. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DominanceBenchmark.PROBES)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class DominanceBenchmark {
  static final int PROBES = 4096;

  @Param({"256", "4096"})
  public int labels;

  @Param({"0", "30"})
  public int counters;

  private final Scan vectors = Scan.fastest();
  private Shape shape;
  private Front front;
  private Label probe;
  private final Labels probes = new Labels();

  @Setup
  public void fill() {
    RandomFront source = new RandomFront(1, counters);
    shape = source.shape;
    front = source.front;
    source.grow(labels);
    probe = source.label();
    probes.clear(shape.stride);
    for (int i = 0; i < PROBES; i++) {
      probes.add(source.label(), Labels.NO_PARENT);
    }
  }

  private int sum(Scan scan) {
    int sum = 0;
    for (int i = 0; i < PROBES; i++) {
      probes.load(i, probe);
      sum += scan.search(shape, RandomFront.VERTEX, front.labels, probe, probe.memory);
    }
    return sum;
  }

  @Benchmark
  public int scalar() {
    return sum(Scan.SCALAR);
  }

  @Benchmark
  public int vector() {
    return sum(vectors);
  }
}
