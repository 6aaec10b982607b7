package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * An episode on a second thread. Its result is due once the search has counted as much work as the
 * episode took, never when it happens to end, so the course of a solve does not depend on timing.
 */
final class Background {
  private static final long POLL_NANOS = 100_000;

  private final AtomicReference<List<Path>> found = new AtomicReference<>(List.of());
  private final AtomicLong clock = new AtomicLong();
  private final AtomicBoolean dismissed = new AtomicBoolean();
  private final Workers.Job job;
  private final boolean parallel;

  Background(Episode episode, long work, Stop stop, Workers workers) {
    parallel = workers.isParallel();
    job =
        workers.start(
            () ->
                episode.run(
                    work, () -> dismissed.get() || stop.requested(), clock::set, found::set));
  }

  /** Whether the episode ends within this much work; waits until that is known. */
  boolean endsWithin(long work) {
    while (parallel && clock.get() <= work && !job.isDone()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    return !parallel || clock.get() <= work;
  }

  /** Waits for the end, and gives the best solution found, or no paths. */
  List<Path> result() {
    job.join();
    return Objects.requireNonNull(found.get());
  }

  /** The work that the ended episode took. */
  long work() {
    return clock.get();
  }

  void dismiss() {
    dismissed.set(true);
    job.join();
  }
}
