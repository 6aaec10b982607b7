package dev.colonnade.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Facts that Java has no portable call for. Linux tells them; elsewhere they are empty. */
final class SystemFacts {
  private SystemFacts() {}

  static Optional<String> processor() {
    return field("/proc/cpuinfo", "model name");
  }

  static Optional<String> host() {
    return field("/proc/sys/kernel/hostname", "");
  }

  static Optional<Long> memoryMegabytes() {
    return field("/proc/meminfo", "MemTotal").map(SystemFacts::megabytes);
  }

  /** The most resident memory that this process has had, with that of native libraries. */
  static Optional<Long> peakMegabytes() {
    return field("/proc/self/status", "VmHWM").map(SystemFacts::megabytes);
  }

  private static long megabytes(String kilobytes) {
    return Long.parseLong(kilobytes.replace("kB", "").strip()) >> 10;
  }

  private static Optional<String> field(String file, String name) {
    try {
      for (String line : Files.readAllLines(Path.of(file))) {
        if (line.startsWith(name)) {
          return Optional.of(line.substring(line.indexOf(':') + 1).strip());
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
