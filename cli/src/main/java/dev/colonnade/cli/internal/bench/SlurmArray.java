package dev.colonnade.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.cli.internal.Jvm;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Runs tasks as a Slurm job array, on nodes that share the folder, the input and this installation.
 * The array is known by a unique name, which is saved before it is submitted, so a runner that is
 * killed at any moment leaves no job that the next one cannot find.
 */
final class SlurmArray {
  /** Slurm's default MaxArraySize allows the indices 0 to 1000. */
  private static final int MOST_ELEMENTS = 1000;

  /** How often a task is submitted before its loss is taken for an error. */
  private static final int ATTEMPTS = 3;

  /** Allowed for each solve on top of its patience, for start-up and a slow file system. */
  private static final double SLACK_SECONDS = 30;

  private static final int DEFAULT_THREADS = 2;

  /** The pause between questions to the controller, which a whole cluster shares, grows. */
  private static final double FIRST_PAUSE_MILLIS = 500;

  private static final double PAUSE_GROWTH = 1.1;
  private static final double LONGEST_PAUSE_MILLIS = 30_000;
  private static final long WAKE_MILLIS = 100;

  /** A busy or restarting controller may fail to answer so many times in a row. */
  private static final int MOST_SILENCES = 10;

  private final BenchFolder folder;
  private final RunFiles files;
  private final ProgressLog log;
  private final Terminal terminal;

  /** Holds the name of an array that may still be in the queue. */
  private final Path live;

  SlurmArray(BenchFolder folder, ProgressLog log, Terminal terminal) {
    this.folder = folder;
    this.log = log;
    this.terminal = terminal;
    files = folder.files();
    live = files.slurm().resolve("job-name");
  }

  /** Waits for an array that an earlier runner left, or refuses to work beside it. */
  void rejoin(boolean wait) throws IOException, InterruptedException {
    if (!Files.exists(live)) {
      return;
    }
    String name = Files.readString(live).strip();
    if (!wait && isQueued(name)) {
      throw new InputException(
          "--out",
          "a Slurm job is at work in this folder",
          "add --slurm to wait for it, or end it with: scancel --name=" + name);
    }
    log.note("Looking for the earlier Slurm job " + name);
    await(name, row -> {});
  }

  /** Returns when every task has its row, or soon after an interrupt, which leaves the job be. */
  void run(List<Task> tasks, List<String> jvmOptions, Optional<Integer> jobs, List<String> extra)
      throws IOException, InterruptedException {
    List<Task> open = new ArrayList<>(tasks);
    for (int attempt = 1; attempt <= ATTEMPTS && !open.isEmpty(); attempt++) {
      if (attempt > 1) {
        log.note(
            "Lost with their tasks, and submitted again: " + Words.counted(open.size(), "run"));
      }
      Set<List<String>> done = new HashSet<>();
      await(
          submit(open, jvmOptions, jobs, extra),
          row -> {
            done.add(row.key());
            log.end(row, false);
          });
      if (terminal.interrupt().isCancelled()) {
        return;
      }
      open.removeIf(task -> done.contains(task.heading().key()));
    }
    for (Task task : open) {
      Row row = task.heading().copy().set("status", Row.ERROR).set("runner", "slurm");
      row.set("message", "Slurm lost the run " + ATTEMPTS + " times; see " + files.slurm());
      folder.put(row);
      log.end(row, false);
    }
  }

  private String submit(
      List<Task> tasks, List<String> jvmOptions, Optional<Integer> jobs, List<String> extra)
      throws IOException, InterruptedException {
    if (files.slurm().toString().contains("\\")) {
      throw new InputException(
          "--out", "Slurm cannot write to a path with a backslash", "choose another folder");
    }
    int elements = Math.min(tasks.size(), MOST_ELEMENTS);
    Files.createDirectories(files.slurm());
    SlurmBatch.write(files, tasks, elements, jvmOptions);
    Path script = files.slurm().resolve("job.sh");
    AtomicFiles.write(script, script(files));
    String name = "colonnade-" + UUID.randomUUID();
    List<String> command = new ArrayList<>(List.of("sbatch"));
    command.addAll(resources(tasks, elements));
    // Of two equal options the later holds, so the user's may change the resources and no more.
    command.addAll(extra);
    command.add("--parsable");
    command.add("--job-name=" + name);
    command.add("--array=0-" + (elements - 1) + jobs.map(most -> "%" + most).orElse(""));
    command.add("--output=" + files.slurm().toString().replace("%", "%%") + "/%A_%a.log");
    command.add("--open-mode=append");
    command.add(script.toString());
    AtomicFiles.write(live, name + "\n");
    List<String> answer;
    try {
      answer = call(command).lines().toList();
    } catch (InputException e) {
      forgetUnlessQueued(name, e);
      throw e;
    }
    // Warnings come before the job's id.
    String id = answer.isEmpty() ? name : answer.get(answer.size() - 1);
    log.note("Slurm job " + id + ": " + Words.counted(tasks.size(), "run"));
    return name;
  }

  /** A busy controller can take a job and yet let sbatch time out. */
  private void forgetUnlessQueued(String name, InputException refusal)
      throws IOException, InterruptedException {
    try {
      if (isQueued(name)) {
        return;
      }
    } catch (InputException e) {
      refusal.addSuppressed(e);
    }
    Files.delete(live);
  }

  static List<String> resources(List<Task> tasks, int elements) {
    int threads =
        tasks.stream()
            .mapToInt(
                task ->
                    task.options().stream()
                        .filter(word -> word.startsWith("--threads="))
                        .mapToInt(word -> Integer.parseInt(word.substring(word.indexOf('=') + 1)))
                        .findFirst()
                        .orElse(DEFAULT_THREADS))
            .max()
            .orElseThrow();
    List<String> options =
        new ArrayList<>(List.of("--nodes=1", "--ntasks=1", "--cpus-per-task=" + threads));
    double longest = tasks.stream().mapToDouble(Task::patience).max().orElseThrow();
    if (Double.isFinite(longest)) {
      int share = (tasks.size() + elements - 1) / elements;
      options.add("--time=" + (long) Math.ceil(share * (longest + SLACK_SECONDS) / 60));
    }
    return options;
  }

  static String script(RunFiles files) {
    // This JVM only waits for the solves, so it takes little from them.
    List<String> command = Jvm.command(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add(SlurmBatch.class.getName());
    command.add(files.folder().toString());
    return "#!/bin/sh\nexec "
        + command.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "))
        + " \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  private void await(String name, Consumer<Row> arrived) throws IOException, InterruptedException {
    double pause = FIRST_PAUSE_MILLIS;
    int silences = 0;
    while (!terminal.interrupt().isCancelled()) {
      boolean queued = true;
      try {
        queued = isQueued(name);
        silences = 0;
      } catch (InputException e) {
        if (++silences > MOST_SILENCES) {
          throw e;
        }
      }
      // After the question, so that the rows of a job that has just ended are all seen.
      folder.collect().forEach(arrived);
      folder.saveIfDue();
      if (!queued) {
        folder.settle();
        Files.delete(live);
        return;
      }
      for (long slept = 0; slept < pause && !terminal.interrupt().isCancelled(); ) {
        Thread.sleep(WAKE_MILLIS);
        slept += WAKE_MILLIS;
      }
      pause = Math.min(pause * PAUSE_GROWTH, LONGEST_PAUSE_MILLIS);
    }
    terminal.tell("the Slurm job goes on; to end it, run: scancel --name=" + name);
  }

  private static boolean isQueued(String name) throws IOException, InterruptedException {
    return call(List.of("squeue", "--all", "--noheader", "--format=%j", "--name=" + name))
        .contains(name);
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's default filters could hide the job.
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "--slurm", command.get(0) + " cannot be run", "use a login node of the cluster");
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new InputException(
          "--slurm",
          command.get(0) + " failed (" + output.replaceAll("\\s+", " ") + ")",
          "mend that, and run the same command again");
    }
    return output;
  }
}
