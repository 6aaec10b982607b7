package dev.colonnade.instances;

import java.nio.file.Path;

/** Reads and writes problems. Every failure is an {@link InputException}. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Reads a problem in the format that its content shows. */
  public static Problem read(Path file) {
    throw new UnsupportedOperationException();
  }

  /** Reads a problem in the given format. */
  public static Problem read(Path file, ProblemFormat format) {
    throw new UnsupportedOperationException();
  }

  /** The content of a file that holds the problem under a name. */
  public static String toText(Problem problem, ProblemFormat format, String name) {
    throw new UnsupportedOperationException();
  }

  /** Writes {@link #toText} atomically. */
  public static void write(Path file, Problem problem, ProblemFormat format, String name) {
    throw new UnsupportedOperationException();
  }
}
