package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of {@code solve --output}, vetted before the solve so that none of it is lost. */
final class OutputFiles {
  private static final String JSON = ".json";
  private static final String SOL = ".sol";

  private final List<Path> files;

  OutputFiles(List<Path> files, List<Path> inputs) throws IOException {
    this.files = List.copyOf(files);
    for (Path file : files) {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw refusal(file, "this is an input, and would be overwritten", "choose another name");
        }
      }
      if (!Words.hasExtension(file, JSON) && !Words.hasExtension(file, SOL)) {
        throw refusal(file, "the extension names no format", "end the name in .json or .sol");
      }
      AtomicFiles.requireWritable(file);
    }
  }

  boolean needJson() {
    return files.stream().anyMatch(file -> Words.hasExtension(file, JSON));
  }

  /** Tries every file, and returns whether none failed. */
  boolean write(Job job, Optional<Plan> plan, String json, Terminal terminal) {
    boolean written = true;
    for (Path file : files) {
      try {
        if (Words.hasExtension(file, JSON)) {
          AtomicFiles.write(file, json);
        } else if (plan.isEmpty()) {
          terminal.tell(file + " is not written, since there is no plan");
        } else if (!job.writeSol(file, plan.get())) {
          terminal.tell(file + " is not written, since only .json can hold this kind of plan");
        }
      } catch (InputException e) {
        terminal.tell(String.valueOf(e.getMessage()));
        written = false;
      }
    }
    return written;
  }

  private static InputException refusal(Path file, String fault, String cure) {
    return new InputException("--output", fault, cure).at(file.toString(), 0);
  }
}
