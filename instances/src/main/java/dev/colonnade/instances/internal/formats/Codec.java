package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.internal.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * The JSON files of one kind of scheduling problem. The file of a solution is an object with {@code
 * routes}; its other fields are passed over, so that the result of a solve is such a file.
 *
 * @param <P> a problem
 * @param <S> a solution
 */
public interface Codec<P, S> {
  P problem(JsonValue file);

  /** A whole file's object. */
  JsonText problemText(P problem);

  S solution(List<JsonValue> routes);

  List<JsonText> routeTexts(S solution);

  default P readProblem(Source source) {
    return JsonFile.read(source, this::problem);
  }

  default S readSolution(Path file) {
    return JsonFile.read(Source.read(file), root -> solution(root.field("routes").items()));
  }

  default void writeProblem(Path file, P problem) {
    AtomicFiles.write(file, problemText(problem) + "\n");
  }

  default void writeSolution(Path file, S solution) {
    AtomicFiles.write(
        file, JsonText.file().lines("routes", routeTexts(solution), Function.identity()) + "\n");
  }
}
