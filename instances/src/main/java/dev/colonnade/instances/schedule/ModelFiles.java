package dev.colonnade.instances.schedule;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.ModelJson;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;

/**
 * Reads and writes models and their solutions as JSON. Writing is atomic. Every fault is an {@link
 * InputException} that names the file, the line and the field.
 */
public final class ModelFiles {
  private ModelFiles() {}

  public static Model read(Path file) {
    return new ModelJson().readProblem(Source.read(file));
  }

  /** A rule that is code cannot be written. */
  public static void write(Path file, Model problem) {
    new ModelJson().writeProblem(file, problem);
  }

  /** The solution as it is stated, for a checker to judge and complete. */
  public static Schedule readSolution(Path file) {
    return new ModelJson().readSolution(file);
  }

  public static void writeSolution(Path file, Schedule solution) {
    new ModelJson().writeSolution(file, solution);
  }
}
