package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.hybrid.Cancellation;
import dev.colonnade.hybrid.ProgressListener;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private final Problem problem = Generator.generate(Generator.Layout.MIXED, 8, 1);
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final PrintStream stream = new PrintStream(err, true, UTF_8);
  private final long start = System.nanoTime();
  private final Terminal terminal = new Terminal(stream, stream, new Cancellation(), () -> start);
  private final Supervisor supervisor =
      new Supervisor(terminal, new ProgressTable(terminal, true, "test"), Double.POSITIVE_INFINITY);

  @Test
  void aSolveThatDoesNotStopStillLeavesItsBestPlanButNoProof() throws InterruptedException {
    Semaphore stuck = new Semaphore(0);
    Function<ProgressListener, Result> solve =
        listener -> {
          ProgressListener blocking =
              progress -> {
                listener.onProgress(progress);
                if (progress.plan().isPresent() && !terminal.interrupt().isCancelled()) {
                  terminal.interrupt().cancel();
                  stuck.acquireUninterruptibly();
                }
              };
          return Solver.builder().listener(blocking).build().solve(problem);
        };
    Report report = supervisor.run(solve);
    stuck.release();
    assertThat(report.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Checker.check(problem, report.plan().orElseThrow()).feasible()).isTrue();
    assertThat(report.reasons().get(0)).contains("did not stop in time");
  }

  @Test
  void anErrorInTheSolveIsNeverAStatus() {
    assertThatThrownBy(
            () ->
                supervisor.run(
                    listener -> {
                      throw new OutOfMemoryError();
                    }))
        .satisfies(failure -> Cli.explain(failure, terminal));
    assertThat(err.toString(UTF_8).lines())
        .singleElement()
        .asString()
        .contains("out of memory", "-Xmx");
  }
}
