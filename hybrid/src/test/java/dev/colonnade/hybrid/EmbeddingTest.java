package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Structure;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The solver as a part of a long-lived program. */
class EmbeddingTest {
  private static final int BATCHES = 10;
  private static final int BATCH = Integer.getInteger("colonnade.solves", 1000) / BATCHES;

  /** A model that is not freed holds many times this. */
  private static final long BYTES_A_SOLVE = 2000;

  @Test
  void twoSolvesAtOnceGiveWhatEachGivesAlone() throws Exception {
    List<Problem> problems = List.of(problem(20, 1), problem(20, 2));
    CyclicBarrier midway = new CyclicBarrier(2);
    Set<Thread> met = ConcurrentHashMap.newKeySet();
    Solver shared =
        Solver.builder()
            .threads(2)
            .listener(
                progress -> {
                  if (met.add(Thread.currentThread())) {
                    await(midway);
                  }
                })
            .build();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      List<Future<Result>> results =
          pool.invokeAll(
              problems.stream().<Callable<Result>>map(p -> () -> shared.solve(p)).toList());
      for (int i = 0; i < problems.size(); i++) {
        Result alone = Solver.builder().threads(2).build().solve(problems.get(i));
        Result together = results.get(i).get();
        assertThat(together.status()).isEqualTo(Status.OPTIMAL);
        assertThat(together.plan()).isEqualTo(alone.plan());
        assertThat(together.statistics().columns()).isEqualTo(alone.statistics().columns());
      }
    } finally {
      pool.shutdown();
    }
  }

  private static void await(CyclicBarrier barrier) {
    try {
      barrier.await(1, TimeUnit.MINUTES);
    } catch (Exception e) {
      throw new AssertionError("the other solve never came this far", e);
    }
  }

  /** The JVM's own needs come in bursts, so the middle batch is judged. */
  @Test
  void aThousandSolvesLeaveNoThreadsAndNoNativeMemory() throws InterruptedException {
    Function mallinfo = mallinfo();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    long[] growth = new long[BATCHES];
    for (int batch = 0; batch < BATCHES; batch++) {
      long start = allocated(mallinfo);
      IntStream.range(0, BATCH).forEach(EmbeddingTest::solveSomehow);
      growth[batch] = allocated(mallinfo) - start;
    }
    Arrays.sort(growth);
    assertThat(growth[BATCHES / 2]).isLessThan(BYTES_A_SOLVE * BATCH);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      // JNA keeps one cleaner for the whole JVM.
      if (!before.contains(thread) && !thread.getName().startsWith("JNA")) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }

  /** On both engines; some solves are cancelled midway, and some end in the listener's failure. */
  private static void solveSomehow(int turn) {
    Cancellation cancellation = new Cancellation();
    Solver solver =
        Solver.builder()
            .lp(turn % 2 == 0 ? Lp.CLP : Lp.HIGHS)
            .threads(2)
            .heuristics(turn % 25 == 0)
            .cancellation(cancellation)
            .listener(
                progress -> {
                  if (progress.plan().isPresent() && turn % 5 == 1) {
                    cancellation.cancel();
                  } else if (progress.plan().isPresent() && turn % 5 == 2) {
                    throw new ArithmeticException();
                  }
                })
            .build();
    Problem problem = problem(6, turn);
    if (turn % 5 == 2) {
      assertThatThrownBy(() -> solver.solve(problem)).isInstanceOf(ArithmeticException.class);
    } else {
      assertThat(solver.solve(problem).plan()).isPresent();
    }
  }

  private static Problem problem(int customers, long seed) {
    return Generator.generate(Generator.Layout.RANDOM, customers, seed);
  }

  /** The statistics of glibc's allocator. */
  @Structure.FieldOrder("counts")
  public static final class Allocations extends Structure implements Structure.ByValue {
    private static final int MAPPED = 4;
    private static final int IN_USE = 7;

    public long[] counts = new long[10];
  }

  private static Function mallinfo() {
    try {
      return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("mallinfo2");
    } catch (UnsatisfiedLinkError e) {
      assertThat(System.getenv("COLONNADE_REQUIRE_ALL"))
          .as("glibc 2.33 is needed")
          .isNotEqualTo("true");
      return abort("glibc 2.33 is missing");
    }
  }

  private static long allocated(Function mallinfo) {
    long[] counts = ((Allocations) mallinfo.invoke(Allocations.class, new Object[0])).counts;
    return counts[Allocations.MAPPED] + counts[Allocations.IN_USE];
  }
}
