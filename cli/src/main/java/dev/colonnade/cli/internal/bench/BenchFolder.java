package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.instances.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The folder of a run, which one runner at a time may hold. Whoever finishes a task, on this
 * machine or another, leaves its row as a file in the inbox. Only the runner writes the table.
 */
final class BenchFolder implements Closeable {
  private static final List<String> COMPARED_NUMBERS =
      List.of(
          "objective",
          "lower_bound",
          "seconds",
          "customers",
          "vehicle_limit",
          "routes",
          "requests");

  /** What a file system or a shell might take for more than a name. */
  private static final Pattern UNSAFE = Pattern.compile("^[.-]|[^A-Za-z0-9._+-]");

  private static final int LONGEST_LABEL = 150;

  /** The table is rewritten once it lacks one row in so many, which keeps the work linear. */
  private static final int SAVE_RATIO = 100;

  private final RunFiles files;
  private final FileChannel lock;
  private final Map<List<String>, Row> rows = new LinkedHashMap<>();
  private final Set<String> labels = new HashSet<>();
  private final Set<Path> collected = new HashSet<>();
  private int unsaved;

  /**
   * Creates the folder, or loads one that has the same settings, and locks it. The system releases
   * the lock when the process ends.
   */
  BenchFolder(Path folder, RunRecord run, Terminal terminal) throws IOException {
    files = new RunFiles(folder.toAbsolutePath().normalize());
    Path lockFile = folder.resolve(".lock");
    if (!Files.exists(lockFile)) {
      // Before anything is created, so that somebody else's folder stays as it was.
      isResumed(run);
    }
    try {
      for (Path part : List.of(files.plans(), files.logs(), files.inbox())) {
        Files.createDirectories(part);
      }
      lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw refusal("cannot create or write the folder", "choose a place where you may write");
    }
    try {
      load(run, terminal);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private boolean isResumed(RunRecord run) {
    boolean used =
        List.of(files.record(), files.results(), files.report()).stream().anyMatch(Files::exists);
    if (used) {
      run.requireSameAs(files.record());
    }
    return used;
  }

  private void load(RunRecord run, Terminal terminal) throws IOException {
    if (lock.tryLock() == null) {
      throw refusal("another runner is at work here", "wait for it, or choose another --out");
    }
    if (isResumed(run)) {
      run.warnOfAnotherMachine(files.record(), terminal);
    } else {
      run.write(files.record());
    }
    if (Files.exists(files.results())) {
      read(files.results()).forEach(this::put);
      unsaved = 0;
    }
    collect();
  }

  private static List<Row> read(Path file) {
    return CsvTable.read(
        file,
        Row.COLUMNS,
        row -> {
          COMPARED_NUMBERS.forEach(column -> CsvTable.number(row, column));
          if (row.get("label").isEmpty() || UNSAFE.matcher(row.get("label")).find()) {
            throw new InputException("label", "it is no plain name", "remove the line");
          }
          return row;
        });
  }

  RunFiles files() {
    return files;
  }

  synchronized Optional<Row> rowOf(Task task) {
    return Optional.ofNullable(rows.get(task.heading().key()));
  }

  /** The label that the row has had, or else a free one that is near to the wish. */
  synchronized String label(Row heading, String wish) {
    Row earlier = rows.get(heading.key());
    if (earlier != null) {
      return earlier.get("label");
    }
    String safe = UNSAFE.matcher(wish).replaceAll("_");
    String stem = safe.substring(0, Math.min(safe.length(), LONGEST_LABEL));
    String label = stem;
    for (int number = 2; !labels.add(label.toLowerCase(Locale.ROOT)); number++) {
      label = stem + "-" + number;
    }
    return label;
  }

  /** Adds or replaces a row. */
  synchronized void put(Row row) {
    rows.put(row.key(), row);
    labels.add(row.get("label").toLowerCase(Locale.ROOT));
    unsaved++;
  }

  /** Takes in the rows that have come into the inbox, and returns them. */
  synchronized List<Row> collect() throws IOException {
    List<Row> arrived = new ArrayList<>();
    try (DirectoryStream<Path> inbox = Files.newDirectoryStream(files.inbox(), "*.csv")) {
      for (Path file : inbox) {
        if (collected.add(file)) {
          arrived.addAll(read(file));
        }
      }
    }
    arrived.forEach(this::put);
    return arrived;
  }

  synchronized void saveIfDue() throws IOException {
    if (unsaved > 0 && unsaved * SAVE_RATIO >= rows.size()) {
      save();
    }
  }

  synchronized void save() throws IOException {
    if (unsaved > 0) {
      CsvTable.write(files.results(), Row.COLUMNS, List.copyOf(rows.values()));
    }
    unsaved = 0;
  }

  /** Saves and empties the inbox, by which a task that starts again knows what it has done. */
  synchronized void settle() throws IOException {
    save();
    for (Path file : collected) {
      Files.deleteIfExists(file);
    }
    collected.clear();
  }

  /** Puts the tasks' rows last and in their order, however they finished, for the next save. */
  synchronized void order(List<Task> tasks) {
    for (Task task : tasks) {
      Optional.ofNullable(rows.remove(task.heading().key())).ifPresent(this::put);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private InputException refusal(String fault, String cure) {
    return new InputException("--out", fault, cure).at(files.folder().toString(), 0);
  }
}
