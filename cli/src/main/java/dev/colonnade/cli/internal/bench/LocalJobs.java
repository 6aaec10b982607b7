package dev.colonnade.cli.internal.bench;

import dev.colonnade.hybrid.Cancellation;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs tasks on this machine, in their order and so many at a time. */
record LocalJobs(
    int jobs,
    List<String> jvmOptions,
    BenchFolder folder,
    ProgressLog log,
    Cancellation interrupt) {

  /** Returns when every task has its row, or soon after an interrupt. No process is left. */
  void run(List<Task> tasks) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
      List<Future<Boolean>> submitted =
          tasks.stream()
              .map(task -> finished.submit(() -> !interrupt.isCancelled() && solve(task)))
              .toList();
      // In the order of finishing, so that a failure ends the rest at once.
      for (int i = 0; i < submitted.size(); i++) {
        finished.take().get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private boolean solve(Task task) throws IOException, InterruptedException {
    if (jobs == 1) {
      log.begin(task.label());
    }
    boolean solved = new ChildRun(task, folder.files(), interrupt).run(jvmOptions, "jobs=" + jobs);
    folder.collect().forEach(row -> log.end(row, false));
    folder.saveIfDue();
    return solved;
  }
}
