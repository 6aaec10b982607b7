package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command line in a process of its own, whose streams go to files. */
public final class Spawned implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final long PATIENCE_SECONDS = 120;

  private final Process process;
  private final Path out;
  private final Path err;

  public Spawned(Path folder, ProcessBuilder builder) throws IOException {
    out = Files.createTempFile(folder, ".out", "");
    err = Files.createTempFile(folder, ".err", "");
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  public static Spawned colonnade(Path folder, List<String> jvmOptions, Object... words)
      throws IOException {
    List<String> command = Jvm.command(jvmOptions);
    command.add(Main.class.getName());
    Stream.of(words).map(String::valueOf).forEach(command::add);
    return new Spawned(folder, new ProcessBuilder(command));
  }

  public static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("patience left").isPositive();
      Thread.sleep(20);
    }
  }

  public static void signal(String name, ProcessHandle target) throws Exception {
    String command = "kill -" + name + " " + target.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  /** Ctrl-C; but a shell's background job ignores that, and there TERM takes the same path. */
  public void interrupt() throws Exception {
    boolean ignored = new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    signal(ignored ? "TERM" : "INT", handle());
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Waits until standard error holds the text, or the process has ended. */
  public void awaitErr(String text) throws Exception {
    await(() -> Files.readString(err).contains(text) || !process.isAlive());
  }

  public Run finish() throws Exception {
    await(() -> !process.isAlive());
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
