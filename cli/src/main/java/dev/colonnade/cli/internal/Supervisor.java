package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Progress;
import dev.colonnade.hybrid.ProgressListener;
import dev.colonnade.hybrid.Result;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solve on a thread of its own, and meanwhile keeps the progress table going. If the solve
 * does not heed its time limit or Ctrl-C, as inside a long native call, the user still gets the
 * last plan and bound that it reported.
 */
final class Supervisor {
  private static final long TICK_MILLIS = 100;

  /** How long a solve may take to stop before it is given up. */
  private static final double GRACE_SECONDS = 2;

  private final Terminal terminal;
  private final ProgressTable table;
  private final double timeLimit;
  private final Trace trace = new Trace();
  private volatile @Nullable Progress latest;

  /** The limit counts from the start of the process, and is infinite for none. */
  Supervisor(Terminal terminal, ProgressTable table, double timeLimit) {
    this.terminal = terminal;
    this.table = table;
    this.timeLimit = timeLimit;
  }

  /** Whatever the solve throws is thrown here. */
  Report run(Function<ProgressListener, Result> solve) throws InterruptedException {
    FutureTask<Result> task = new FutureTask<>(() -> solve.apply(this::observe));
    Thread thread = new Thread(task, "colonnade-solve");
    thread.setDaemon(true);
    thread.start();
    Report report = await(task);
    trace.add(report.seconds(), report.lowerBound(), report.objective());
    table.end(report);
    return report;
  }

  private void observe(Progress progress) {
    latest = progress;
    trace.add(terminal.seconds(), progress.lowerBound(), progress.objective());
  }

  private Report await(FutureTask<Result> task) throws InterruptedException {
    double stop = Math.max(timeLimit, terminal.seconds());
    while (true) {
      try {
        Result result = task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        return Report.of(result, trace, terminal);
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(e.getCause());
      } catch (TimeoutException e) {
        if (terminal.interrupt().isCancelled()) {
          stop = Math.min(stop, terminal.seconds());
        }
        if (terminal.seconds() > stop + GRACE_SECONDS) {
          return Report.abandoned(Optional.ofNullable(latest), trace, terminal);
        }
        table.tick(latest);
      }
    }
  }
}
