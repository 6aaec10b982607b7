package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.hybrid.Cancellation;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The entry point of the process. */
public final class Main {
  /** After Ctrl-C, time for the solver to stop or be given up, and for a large plan's files. */
  private static final long WIND_UP_SECONDS = 10;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args));
  }

  /** Runs a command line on this process's streams and signals. Call it once, and then exit. */
  public static int run(String[] args) {
    // Asking the JVM for its age takes tens of milliseconds, so another core does it meanwhile.
    CompletableFuture<Long> start =
        CompletableFuture.supplyAsync(
            Main::startNanos, task -> new Thread(task, "colonnade-clock").start());
    // Every option is read as text, and picocli's search for other types loads many classes.
    System.setProperty("picocli.converters.excludes", ".*");
    Terminal terminal =
        new Terminal(
            stream(FileDescriptor.out),
            stream(FileDescriptor.err),
            new Cancellation(),
            start::join);
    // A solve that lost a thread might wait until its limit, and then pass for a mere time-out.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          try {
            Cli.explain(failure, terminal);
          } finally {
            Runtime.getRuntime().halt(ExitCode.FAILURE);
          }
        });
    CountDownLatch finished = new CountDownLatch(1);
    AtomicInteger code = new AtomicInteger();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onSignal(terminal, finished, code)));
    VectorModule.loadSoon();
    code.set(Cli.run(args, terminal));
    finished.countDown();
    return code.get();
  }

  private static long startNanos() {
    long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
    return System.nanoTime() - uptimeMillis * 1_000_000;
  }

  /** Lets the command finish, and exits with its code in place of the signal's. */
  private static void onSignal(Terminal terminal, CountDownLatch finished, AtomicInteger code) {
    if (finished.getCount() == 0) {
      return;
    }
    terminal.interrupt().cancel();
    try {
      if (finished.await(WIND_UP_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(code.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, UTF_8);
  }
}
