package dev.colonnade.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Commands that start the same Java on the same classes as this process. */
public final class Jvm {
  private Jvm() {}

  /** A modifiable command, to which the main class and its arguments may be added. */
  public static List<String> command(List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.add("-cp");
    command.add(System.getProperty("java.class.path"));
    return command;
  }
}
