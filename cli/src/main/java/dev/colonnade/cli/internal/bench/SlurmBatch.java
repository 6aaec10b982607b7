package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Json;
import dev.colonnade.hybrid.Cancellation;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tasks of a job array as a file, and the process that carries out one element's share. The
 * tasks travel as JSON, so no name of an instance or a configuration ever meets a shell.
 */
public final class SlurmBatch {
  private SlurmBatch() {}

  private static Path file(RunFiles files) {
    return files.slurm().resolve("tasks.json");
  }

  /** Element i of the array gets the tasks i, i + elements, i + 2 elements, and so on. */
  static void write(RunFiles files, List<Task> tasks, int elements, List<String> jvmOptions)
      throws IOException {
    List<Map<String, Object>> items = new ArrayList<>();
    for (Task task : tasks) {
      items.add(
          Map.of(
              "heading", task.heading().cells(),
              "options", task.options(),
              "patience", Double.toString(task.patience())));
    }
    AtomicFiles.write(
        file(files),
        Json.indented(
            Map.of(
                "formatVersion",
                1,
                "elements",
                elements,
                "jvmOptions",
                jvmOptions,
                "tasks",
                items)));
  }

  /** Takes the folder of results and the element's index. */
  public static void main(String[] args) throws IOException, InterruptedException {
    RunFiles files = new RunFiles(Path.of(args[0]));
    Map<String, Object> batch = Json.read(Files.readString(file(files)));
    List<?> tasks = (List<?>) field(batch, "tasks");
    int elements = ((Number) field(batch, "elements")).intValue();
    // Slurm signals the solve too, and its end must not be taken for a result.
    Cancellation signalled = new Cancellation();
    Runtime.getRuntime().addShutdownHook(new Thread(signalled::cancel));
    for (int i = Integer.parseInt(args[1]); i < tasks.size(); i += elements) {
      Task task = task((Map<?, ?>) tasks.get(i));
      if (!signalled.isCancelled() && !Files.exists(files.row(task.label()))) {
        new ChildRun(task, files, signalled).run(texts(field(batch, "jvmOptions")), "slurm");
      }
    }
  }

  private static Task task(Map<?, ?> item) {
    Row heading = new Row();
    ((Map<?, ?>) field(item, "heading"))
        .forEach((name, text) -> heading.set(name.toString(), text));
    double patience = Double.parseDouble(field(item, "patience").toString());
    return new Task(heading, texts(field(item, "options")), patience);
  }

  private static Object field(Map<?, ?> object, String name) {
    return Objects.requireNonNull(object.get(name), name);
  }

  private static List<String> texts(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }
}
