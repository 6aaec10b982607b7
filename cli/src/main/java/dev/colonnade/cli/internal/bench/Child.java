package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The process of one instance: a plain command that reports its usage and dies with its runner. */
public final class Child {
  private static final long WATCH_MILLIS = 250;

  private Child() {}

  /** Takes the runner's process id, the file for the usage, and a command line. */
  public static void main(String[] args) throws IOException {
    long runner = Long.parseLong(args[0]);
    Thread watch = new Thread(() -> haltAfter(runner), "colonnade-watch");
    watch.setDaemon(true);
    watch.start();
    int code = Main.run(Arrays.copyOfRange(args, 2, args.length));
    Map<String, Object> usage = new LinkedHashMap<>();
    ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .ifPresent(time -> usage.put("cpuSeconds", Figures.fixed(time.toNanos() / 1e9, 2)));
    SystemFacts.peakMegabytes().ifPresent(peak -> usage.put("peakMemoryMb", peak));
    Files.writeString(Path.of(args[1]), Json.indented(usage));
    System.exit(code);
  }

  /**
   * A runner that is killed outright cannot end its child, but the child then gets a new parent.
   * This polls, because a thread blocked on a pipe holds up the JVM's exit by 0.3 s.
   */
  private static void haltAfter(long runner) {
    try {
      do {
        Thread.sleep(WATCH_MILLIS);
      } while (ProcessHandle.current()
          .parent()
          .filter(parent -> parent.pid() == runner)
          .isPresent());
      Runtime.getRuntime().halt(ExitCode.FAILURE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
