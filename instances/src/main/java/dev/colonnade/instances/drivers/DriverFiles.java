package dev.colonnade.instances.drivers;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.DriverJson;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;

/**
 * Reads and writes driver problems and their solutions as JSON. Writing is atomic. Every fault is
 * an {@link InputException} that names the file, the line and the field.
 */
public final class DriverFiles {
  private DriverFiles() {}

  public static DriverProblem read(Path file) {
    return new DriverJson().readProblem(Source.read(file));
  }

  /** A rule that is code cannot be written. */
  public static void write(Path file, DriverProblem problem) {
    new DriverJson().writeProblem(file, problem);
  }

  /** The solution as it is stated, for a checker to judge and complete. */
  public static Duties readSolution(Path file) {
    return new DriverJson().readSolution(file);
  }

  public static void writeSolution(Path file, Duties solution) {
    new DriverJson().writeSolution(file, solution);
  }
}
