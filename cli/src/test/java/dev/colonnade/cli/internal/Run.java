package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished command line. */
public record Run(int code, String out, String err) {
  /** Runs the words in this process. */
  public static Run of(Object... words) {
    return with(new Cancellation(), 0, words);
  }

  /** Runs the words as if the process had begun {@code age} seconds ago. */
  public static Run with(Cancellation interrupt, long age, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    long start = System.nanoTime() - TimeUnit.SECONDS.toNanos(age);
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            interrupt,
            () -> start);
    int code = Cli.run(Stream.of(words).map(String::valueOf).toArray(String[]::new), terminal);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Map<String, Object> json() throws IOException {
    return Json.read(out);
  }

  /** Asserts exit 2, no result, and one line that holds the parts. */
  public void assertRefused(String... parts) {
    assertThat(err.lines()).singleElement().asString().startsWith("colonnade: ").contains(parts);
    assertThat(out).isEmpty();
    assertThat(code).isEqualTo(2);
  }
}
