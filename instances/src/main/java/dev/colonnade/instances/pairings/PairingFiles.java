package dev.colonnade.instances.pairings;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.PairingJson;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;

/**
 * Reads and writes pairing problems and their solutions as JSON. Writing is atomic. Every fault is
 * an {@link InputException} that names the file, the line and the field.
 */
public final class PairingFiles {
  private PairingFiles() {}

  public static PairingProblem read(Path file) {
    return new PairingJson().readProblem(Source.read(file));
  }

  /** A rule that is code cannot be written. */
  public static void write(Path file, PairingProblem problem) {
    new PairingJson().writeProblem(file, problem);
  }

  /** The solution as it is stated, for a checker to judge and complete. */
  public static Pairings readSolution(Path file) {
    return new PairingJson().readSolution(file);
  }

  public static void writeSolution(Path file, Pairings solution) {
    new PairingJson().writeSolution(file, solution);
  }
}
