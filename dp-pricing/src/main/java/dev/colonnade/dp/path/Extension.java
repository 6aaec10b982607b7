package dev.colonnade.dp.path;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;

/**
 * A function of an arc and of some resources at its tail, which gives a resource's value on arrival
 * or the arc's cost. It receives the resources that it names, in that order, and must depend on
 * nothing else that changes. Positive infinity forbids the arc.
 */
public final class Extension<V> {
  final ToDoubleBiFunction<Arc<V>, double[]> function;
  final List<String> reads;
  final boolean monotone;

  private Extension(
      ToDoubleBiFunction<Arc<V>, double[]> function, String[] reads, boolean monotone) {
    this.function = Objects.requireNonNull(function);
    this.reads = List.of(reads);
    this.monotone = monotone;
  }

  /** Any function. Paths are then compared only where they agree in all that it reads. */
  public static <V> Extension<V> of(
      ToDoubleBiFunction<Arc<V>, double[]> function, String... reads) {
    return new Extension<>(function, reads, false);
  }

  /**
   * A function whose result never falls when an input rises. The search is faster for this promise,
   * and may miss the best path if it is false.
   */
  public static <V> Extension<V> monotone(
      ToDoubleBiFunction<Arc<V>, double[]> function, String... reads) {
    return new Extension<>(function, reads, true);
  }
}
