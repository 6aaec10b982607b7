package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Cancellation;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/**
 * What a command has of its process.
 *
 * @param out for results alone
 * @param err for progress and messages
 * @param interrupt cancelled by Ctrl-C
 * @param startNanos when the process began, on the scale of {@link System#nanoTime()}
 */
public record Terminal(
    PrintStream out, PrintStream err, Cancellation interrupt, LongSupplier startNanos) {
  /** The wall time since the process began. */
  public double seconds() {
    long start = startNanos.getAsLong();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Prints a message that is neither a result nor progress. */
  public void tell(String message) {
    err.println("colonnade: " + message);
  }
}
