import dev.colonnade.hybrid.Event;
import dev.colonnade.hybrid.EventFiles;
import dev.colonnade.hybrid.Replanner;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Times each step of a day with 20 seeded events, and the same step solved cold from the same saved
 * state. Arguments: the seed, and then the problem files.
 */
public final class ReplanTiming {
  private static final int EVENTS = 20;

  private ReplanTiming() {}

  public static void main(String[] args) throws IOException {
    Path state = Files.createTempFile("state", ".json");
    try {
      for (String name : List.of(args).subList(1, args.length)) {
        Problem problem = ProblemFiles.read(Path.of(name));
        Files.writeString(state, EventFiles.generate(problem, EVENTS, Long.parseLong(args[0])));
        System.out.println(name);
        time(problem, EventFiles.read(state, problem), state);
      }
    } finally {
      Files.delete(state);
    }
  }

  private static void time(Problem problem, List<Event> events, Path state) {
    Replanner warm = Replanner.builder().start(problem);
    double[][] columns = new double[3][EVENTS];
    System.out.printf("%-28s %9s %9s %7s%n", "event", "warm s", "cold s", "ratio");
    for (int i = 0; i < EVENTS; i++) {
      warm.save(state);
      Step cold = step(Replanner.builder().reuse(false).restore(state), events.get(i));
      Step step = step(warm, events.get(i));
      if (Math.abs(step.cost().orElseThrow() - cold.cost().orElseThrow()) > 1e-4) {
        System.out.println("The costs differ: " + step + " and " + cold);
      }
      columns[0][i] = step.elapsed().toNanos() / 1e9;
      columns[1][i] = cold.elapsed().toNanos() / 1e9;
      columns[2][i] = columns[1][i] / columns[0][i];
      row(events.get(i), columns[0][i], columns[1][i], columns[2][i]);
    }
    row("median", median(columns[0]), median(columns[1]), median(columns[2]));
  }

  private static Step step(Replanner day, Event event) {
    day.submit(event);
    Step step = day.steps().get(day.steps().size() - 1);
    if (step.status() != Status.OPTIMAL) {
      throw new IllegalStateException("not proven: " + step);
    }
    return step;
  }

  private static void row(Object label, double warm, double cold, double ratio) {
    System.out.printf("%-28s %9.4f %9.4f %7.1f%n", label, warm, cold, ratio);
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
