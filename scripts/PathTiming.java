import dev.colonnade.cli.internal.path.PathFiles;
import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.dp.path.PathResult;
import dev.colonnade.dp.path.PathSolver;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;

/**
 * Colonnade's side of compare-cspy.py. For each file named on standard input, it prints the status,
 * the objective, and the median seconds of as many solves as the first argument says.
 */
public final class PathTiming {
  private static final int WARM_UP = 100;

  private PathTiming() {}

  public static void main(String[] args) {
    PathSolver solver = PathSolver.builder().build();
    Scanner names = new Scanner(System.in);
    while (names.hasNextLine()) {
      PathProblem<String> problem = PathFiles.read(Path.of(names.nextLine()));
      PathResult<String> result = solver.best(problem);
      for (int i = 0; i < WARM_UP; i++) {
        solver.best(problem);
      }
      double[] seconds = new double[Integer.parseInt(args[0])];
      for (int i = 0; i < seconds.length; i++) {
        long start = System.nanoTime();
        result = solver.best(problem);
        seconds[i] = (System.nanoTime() - start) / 1e9;
      }
      Arrays.sort(seconds);
      double objective = result.objective().orElse(Double.POSITIVE_INFINITY);
      System.out.println(result.status() + " " + objective + " " + seconds[seconds.length / 2]);
    }
  }
}
