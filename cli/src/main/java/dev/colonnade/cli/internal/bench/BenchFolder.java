package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.instances.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The folder of a run, which one runner at a time may hold. */
final class BenchFolder implements Closeable {
  private static final List<String> COMPARED_NUMBERS =
      List.of("objective", "lower_bound", "seconds", "customers", "vehicle_limit");

  private final Path folder;
  private final FileChannel lock;
  private final List<Row> rows = new ArrayList<>();

  /** Creates and locks the folder. The system releases the lock when the process ends. */
  BenchFolder(Path folder) throws IOException {
    this.folder = folder;
    try {
      Files.createDirectories(folder.resolve("plans"));
      Files.createDirectories(folder.resolve("logs"));
      lock =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw refusal("cannot create or write the folder", "choose a place where you may write");
    }
    if (lock.tryLock() == null) {
      lock.close();
      throw refusal("another runner is at work here", "wait for it, or choose another --out");
    }
  }

  /** Records the run in a new folder, or loads the rows of one that has the same settings. */
  void resume(RunRecord run, Terminal terminal) throws IOException {
    Path record = folder.resolve("run.json");
    if (Files.exists(results())) {
      run.requireSameAs(record, terminal);
      rows.addAll(CsvTable.read(results(), Row.COLUMNS, BenchFolder::vetted));
    } else {
      run.write(record);
    }
  }

  private static Row vetted(Row row) {
    COMPARED_NUMBERS.forEach(column -> CsvTable.number(row, column));
    return row;
  }

  Optional<Row> rowOf(Instance instance) {
    return rows.stream().filter(row -> row.isOf(instance)).findFirst();
  }

  /** The name of the instance's plans and log, which no other instance here has. */
  String label(Instance instance) {
    boolean taken =
        rows.stream()
            .anyMatch(
                row -> !row.isOf(instance) && row.get("label").equalsIgnoreCase(instance.name()));
    return taken ? instance.name() + "-" + instance.digest() : instance.name();
  }

  /** Adds or replaces the instance's row, and saves. */
  void put(Instance instance, Row row) throws IOException {
    int index = rowOf(instance).map(rows::indexOf).orElse(-1);
    if (index < 0) {
      rows.add(row);
    } else {
      rows.set(index, row);
    }
    CsvTable.write(results(), Row.COLUMNS, rows);
  }

  Path results() {
    return folder.resolve("results.csv");
  }

  Path plan(String label, String extension) {
    return folder.resolve("plans").resolve(label + extension);
  }

  Path log(String label, String extension) {
    return folder.resolve("logs").resolve(label + extension);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private InputException refusal(String fault, String cure) {
    return new InputException("--out", fault, cure).at(folder.toString(), 0);
  }
}
