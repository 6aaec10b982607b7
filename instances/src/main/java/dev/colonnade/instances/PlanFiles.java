package dev.colonnade.instances;

import dev.colonnade.instances.internal.AtomicFiles;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads and writes plans. Reading does not judge a plan; the {@link Checker} does. Every failure is
 * an {@link InputException}.
 */
public final class PlanFiles {
  private PlanFiles() {}

  /** Reads a plan for the problem, as JSON or {@code .sol}, whichever the content shows. */
  public static Plan read(Path file, Problem problem) {
    Source source = Source.read(file);
    char first = source.lines().get(0).text().charAt(0);
    String only = problem.vehicleTypes().size() == 1 ? problem.vehicleTypes().get(0).id() : null;
    return first == '{' || first == '['
        ? PlanJson.read(source, only)
        : PlanSol.read(source, problem);
  }

  /** Reads a JSON plan without its problem. A route that names no vehicle has the empty id. */
  public static Plan read(Path file) {
    return PlanJson.read(Source.read(file), "");
  }

  /** Writes a plan atomically, in the format of the extension: {@code .json} or {@code .sol}. */
  public static void write(Path file, Problem problem, Plan plan) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String text;
    try {
      if (name.endsWith(".json")) {
        text = PlanJson.write(plan);
      } else if (name.endsWith(".sol")) {
        text = PlanSol.write(problem, plan);
      } else {
        throw new InputException("", "the extension names no plan format", "use .json or .sol");
      }
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
    AtomicFiles.write(file, text);
  }
}
