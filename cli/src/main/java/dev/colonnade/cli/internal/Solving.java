package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** A solve as the options ask for it, with its progress table. */
final class Solving {
  private final Solver.Builder solver;
  private final double limit;
  private final boolean quiet;
  private final Terminal terminal;

  /** Refuses a faulty option at once. Without a time limit it takes {@code usualLimit}. */
  Solving(Arguments arguments, Terminal terminal, double usualLimit) {
    solver = SearchOptions.builder(arguments).cancellation(terminal.interrupt());
    limit = SearchOptions.timeLimit(arguments).orElse(usualLimit);
    quiet = arguments.has("--quiet");
    this.terminal = terminal;
  }

  /** Solves the job that was read from the file, from a checked plan if there is one. */
  Report run(Path file, Job job, Optional<Plan> initial) throws InterruptedException {
    ProgressTable table =
        new ProgressTable(terminal, !quiet, Words.stem(file) + ": " + job.summary());
    if (Double.isFinite(limit)) {
      solver.timeLimit(Duration.ofNanos((long) (1e9 * Math.max(0, limit - terminal.seconds()))));
    }
    return new Supervisor(terminal, table, limit)
        .run(listener -> solve(solver.listener(listener).build(), job, initial, file));
  }

  private static Result solve(Solver solver, Job job, Optional<Plan> initial, Path file) {
    try {
      return job.solve(solver, initial);
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
  }
}
