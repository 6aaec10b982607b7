package dev.colonnade.instances;

import java.nio.file.Path;

/** Reads and writes plans. Every failure is an {@link InputException}. */
public final class PlanFiles {
  private PlanFiles() {}

  /** Reads a plan for the problem, as JSON or {@code .sol}, whichever the content shows. */
  public static Plan read(Path file, Problem problem) {
    throw new UnsupportedOperationException();
  }

  /** Writes a plan atomically, in the format of the extension: {@code .json} or {@code .sol}. */
  public static void write(Path file, Problem problem, Plan plan) {
    throw new UnsupportedOperationException();
  }
}
