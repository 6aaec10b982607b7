package dev.colonnade.network.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. Work is always cut into the same parts, whoever runs them, so results
 * do not depend on timing.
 */
public final class Workers implements AutoCloseable {
  private final @Nullable ExecutorService pool;

  /** With one thread, everything runs on the caller's. */
  public Workers(int threads) {
    pool = threads > 1 ? Executors.newCachedThreadPool(Workers::daemon) : null;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "colonnade-worker");
    thread.setDaemon(true);
    return thread;
  }

  public boolean isParallel() {
    return pool != null;
  }

  /** Runs two independent parts, and returns when both have ended. */
  public void both(Runnable first, Runnable second) {
    Job job = start(second);
    try {
      first.run();
    } finally {
      job.join();
    }
  }

  /** Starts work in the background; with one thread it waits for {@link Job#join}. */
  public Job start(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    if (pool != null) {
      pool.execute(task);
    }
    return new Job(task);
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  /** Work that has been handed over. */
  public static final class Job {
    private final FutureTask<Boolean> task;

    private Job(FutureTask<Boolean> task) {
      this.task = task;
    }

    public boolean isDone() {
      return task.isDone();
    }

    /** Does the work here if no thread has begun it, else waits; rethrows what it threw. */
    public void join() {
      task.run();
      boolean interrupted = false;
      try {
        while (true) {
          try {
            task.get();
            return;
          } catch (InterruptedException e) {
            // The work shares memory with the caller, so it must end before the caller goes on.
            interrupted = true;
          }
        }
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
