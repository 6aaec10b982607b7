package dev.colonnade.hybrid.internal;

import dev.colonnade.network.internal.Stop;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The time limit, the cancellation and the wanted gap of one solve. */
public final class Limits implements Stop {
  private final long start = System.nanoTime();
  private final double seconds;
  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private volatile boolean struck;

  public Limits(Settings settings) {
    Duration limit = settings.timeLimit();
    seconds =
        limit == null
            ? Double.POSITIVE_INFINITY
            : (double) limit.toSeconds() + limit.toNanosPart() / 1e9;
    cancelled = settings.cancelled();
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Stops the solve now. */
  void strike() {
    struck = true;
  }

  @Override
  public boolean requested() {
    if (!struck && (secondsLeft() <= 0 || cancelled.getAsBoolean() || caller.isInterrupted())) {
      struck = true;
    }
    return struck;
  }

  @Override
  public double secondsLeft() {
    return struck ? 0 : Math.max(0, seconds - (double) (System.nanoTime() - start) / 1e9);
  }
}
