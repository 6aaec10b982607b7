package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Cli;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code run.json}: the version, settings and machine behind a folder's rows. */
final class RunRecord {
  private static final int FORMAT_VERSION = 1;

  /** Rows that differ in one of these do not belong in one table. */
  private static final List<String> BINDING = List.of("version", "settings", "jvmOptions");

  private final Map<String, Object> fields = new LinkedHashMap<>();

  RunRecord(List<String> settings, List<String> jvmOptions) throws IOException {
    fields.put("formatVersion", FORMAT_VERSION);
    fields.put("version", Cli.version());
    fields.put("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    fields.put("settings", settings);
    // The archive's name changes with every build, and with the place of a copy.
    fields.put(
        "jvmOptions",
        jvmOptions.stream()
            .filter(option -> !option.startsWith("-XX:SharedArchiveFile="))
            .toList());
    fields.put("machine", machine());
  }

  private static Map<String, Object> machine() {
    Map<String, Object> machine = new LinkedHashMap<>();
    machine.put("os", System.getProperty("os.name") + " " + System.getProperty("os.version"));
    machine.put("architecture", System.getProperty("os.arch"));
    SystemFacts.processor().ifPresent(name -> machine.put("processor", name));
    machine.put("cores", BigDecimal.valueOf(Runtime.getRuntime().availableProcessors()));
    SystemFacts.memoryMegabytes()
        .ifPresent(size -> machine.put("memoryMb", BigDecimal.valueOf(size)));
    machine.put("heapMb", BigDecimal.valueOf(Runtime.getRuntime().maxMemory() >> 20));
    machine.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    return machine;
  }

  void write(Path file) throws IOException {
    AtomicFiles.write(file, Json.indented(fields));
  }

  /** Refuses to add to rows that were made otherwise. */
  void requireSameAs(Path file) {
    Map<String, Object> earlier = read(file);
    for (String field : BINDING) {
      Object then = earlier.get(field);
      if (!Objects.equals(then, fields.get(field))) {
        throw refusal(
            file, field, "the folder was made with " + then + ", not " + fields.get(field));
      }
    }
  }

  void warnOfAnotherMachine(Path file, Terminal terminal) {
    if (!Objects.equals(read(file).get("machine"), fields.get("machine"))) {
      terminal.tell("this machine is not the one in " + file + ", so times may not be comparable");
    }
  }

  private static Map<String, Object> read(Path file) {
    try {
      return Json.read(Files.readString(file));
    } catch (IOException e) {
      throw refusal(file, "", "the record of the folder's results is missing or damaged");
    }
  }

  private static InputException refusal(Path file, String field, String fault) {
    return new InputException(
            field, fault, "choose another --out, or delete the folder to start anew")
        .at(file.toString(), 0);
  }
}
