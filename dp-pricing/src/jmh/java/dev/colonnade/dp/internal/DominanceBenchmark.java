package dev.colonnade.dp.internal;

import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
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

/** One search for a dominator: label by label, with the Vector API, and bit-sliced. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DominanceBenchmark.PROBES)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class DominanceBenchmark {
  static final int PROBES = 4096;
  private static final VectorSpecies<Long> LANES = LongVector.SPECIES_PREFERRED;

  @Param({"256", "4096"})
  public int labels;

  @Param({"0", "30"})
  public int counters;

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

  private int sum(IntSupplier search) {
    int sum = 0;
    for (int i = 0; i < PROBES; i++) {
      probes.load(i, probe);
      sum += search.getAsInt();
    }
    return sum;
  }

  @Benchmark
  public int scalar() {
    return sum(
        () -> front.scan(shape, RandomFront.VERTEX, probe, probe.memory, 0, front.labels.size));
  }

  @Benchmark
  public int sliced() {
    return sum(() -> front.dominator(shape, RandomFront.VERTEX, probe, probe.memory));
  }

  @Benchmark
  public int vector() {
    return sum(this::vectorScan);
  }

  private int vectorScan() {
    Labels stored = front.labels;
    int first = 0;
    for (;
        first + LANES.length() <= stored.size && stored.cost[first] <= probe.cost;
        first += LANES.length()) {
      VectorMask<Long> fitting =
          LongVector.fromArray(LANES, stored.memory, first).and(~probe.memory).eq(0);
      if (fitting.anyTrue()) {
        int found =
            front.scan(
                shape,
                RandomFront.VERTEX,
                probe,
                probe.memory,
                first + fitting.firstTrue(),
                first + fitting.lastTrue() + 1);
        if (found >= 0) {
          return found;
        }
      }
    }
    return front.scan(shape, RandomFront.VERTEX, probe, probe.memory, first, stored.size);
  }
}
