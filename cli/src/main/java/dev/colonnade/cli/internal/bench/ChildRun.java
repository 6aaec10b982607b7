package dev.colonnade.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Jvm;
import dev.colonnade.hybrid.Cancellation;
import dev.colonnade.hybrid.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Solves one task in a {@link Child}, and makes its row, whatever becomes of the process. */
final class ChildRun {
  private static final long POLL_MILLIS = 100;

  /** Ctrl-C reaches both processes, and the child may be the first to act on it. */
  private static final long SIGNAL_LAG_MILLIS = 300;

  private static final String MESSAGE_PREFIX = "colonnade: ";

  private final Task task;
  private final Cancellation interrupt;
  private final Path json;
  private final Path sol;
  private final Path log;
  private final Path usage;
  private final Path crashReport;
  private final Path delivery;
  private final Row row;

  ChildRun(Task task, RunFiles files, Cancellation interrupt) {
    this.task = task;
    this.interrupt = interrupt;
    String label = task.label();
    json = files.plan(label, ".json");
    sol = files.plan(label, ".sol");
    log = files.log(label, ".log");
    usage = files.log(label, ".usage");
    crashReport = files.log(label, ".crash");
    delivery = files.row(label);
    row = task.heading().copy();
  }

  /**
   * Leaves the row in the inbox and returns true, unless the runner was interrupted: a solve that
   * was cut short is no result.
   *
   * @param runner how the task is run, which bears on its times
   */
  boolean run(List<String> jvmOptions, String runner) throws IOException, InterruptedException {
    row.set("runner", runner).set("host", SystemFacts.host().orElse(null));
    discardFiles();
    ProcessBuilder builder =
        new ProcessBuilder(command(jvmOptions))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // The JVM options hold these already.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    long start = System.nanoTime();
    Process process = builder.start();
    boolean ended = await(process, start, task.patience());
    row.set("seconds", Figures.fixed((System.nanoTime() - start) / 1e9, 3));
    if (ended) {
      row.set("exit_code", process.exitValue());
      readResult(process.exitValue());
    } else {
      fail("the process hung, and was ended after " + row.get("seconds") + " s");
    }
    if (row.failed()) {
      discardFiles();
      Thread.sleep(SIGNAL_LAG_MILLIS);
    }
    Files.deleteIfExists(usage);
    if (row.failed() && interrupt.isCancelled()) {
      return false;
    }
    CsvTable.write(delivery, Row.COLUMNS, List.of(row));
    return true;
  }

  private List<String> command(List<String> jvmOptions) {
    List<String> command = Jvm.command(jvmOptions);
    command.add("-XX:ErrorFile=" + crashReport.toString().replace("%", "%%"));
    command.add(Child.class.getName());
    command.addAll(
        List.of(Long.toString(ProcessHandle.current().pid()), usage.toAbsolutePath().toString()));
    command.addAll(List.of("solve", row.get("file")));
    command.addAll(List.of("--output=" + json, "--output=" + sol, "--skip-unfit"));
    command.addAll(task.options());
    return command;
  }

  /** Whether the process ended by itself. Either way it is gone afterwards. */
  private boolean await(Process process, long start, double patience) throws InterruptedException {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (interrupt.isCancelled() || (System.nanoTime() - start) / 1e9 > patience) {
          return false;
        }
      }
      return true;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private void readResult(int exitCode) throws IOException {
    Map<String, Object> used = readIfWhole(usage);
    row.set("cpu_seconds", used.get("cpuSeconds")).set("peak_memory_mb", used.get("peakMemoryMb"));
    Map<String, Object> result = readIfWhole(json);
    boolean isStatus = Arrays.stream(Status.values()).anyMatch(s -> ExitCode.of(s) == exitCode);
    if (!isStatus || result.isEmpty()) {
      fail(lastMessage().orElse("the process died with exit code " + exitCode + "; see " + log));
    } else if (Objects.equals(result.get("interrupted"), true)) {
      fail("the process was interrupted");
    } else {
      copy(result);
    }
  }

  private void copy(Map<String, Object> result) {
    Map<?, ?> stats = object(result.get("stats"));
    Map<?, ?> problem = object(result.get("problem"));
    row.set("status", result.get("status"))
        .set("objective", result.get("objective"))
        .set("lower_bound", result.get("lowerBound"))
        .set("gap", result.get("gap"))
        .set("nodes", stats.get("nodes"))
        .set("root_bound", stats.get("rootBound"))
        .set("lp", stats.get("lp"))
        .set("customers", problem.get("customers"))
        .set("requests", problem.get("requests"))
        .set("minimises", problem.get("objective"))
        .set("rounding", problem.get("rounding"));
    if (result.containsKey("objective") && result.get("routes") instanceof List<?> routes) {
      row.set("routes", routes.size());
    }
    if (result.get("reasons") instanceof List<?> reasons && !reasons.isEmpty()) {
      row.set("message", reasons.get(0));
    }
    object(stats.get("phases")).forEach((phase, time) -> row.set("seconds_" + phase, time));
    object(stats.get("columns")).forEach((source, count) -> row.set("columns_" + source, count));
    object(stats.get("cuts")).forEach((family, count) -> row.set("cuts_" + family, count));
  }

  private void fail(String message) {
    row.set("status", Row.ERROR).set("message", message);
  }

  private Optional<String> lastMessage() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .lines()
        .filter(line -> line.startsWith(MESSAGE_PREFIX))
        .map(line -> line.substring(MESSAGE_PREFIX.length()))
        .reduce((earlier, later) -> later);
  }

  private void discardFiles() throws IOException {
    for (Path file : List.of(json, sol, usage)) {
      Files.deleteIfExists(file);
    }
  }

  private static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Empty for a file that a dying process left out or cut off. */
  static Map<String, Object> readIfWhole(Path file) {
    try {
      return Json.read(Files.readString(file));
    } catch (IOException e) {
      return Map.of();
    }
  }
}
