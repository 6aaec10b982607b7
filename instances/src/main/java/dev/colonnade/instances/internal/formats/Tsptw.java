package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.internal.Decimals;
import java.util.ArrayList;
import java.util.List;

/**
 * The files of López-Ibáñez and Blum: the number of places, a matrix of times that are also the
 * costs, and a window for each place. The depot is place 0.
 */
public final class Tsptw {
  private Tsptw() {}

  /** A table of vehicle types also begins with a lone count, but its rows have four numbers. */
  public static boolean recognises(Source source) {
    List<Line> lines = source.lines();
    if (lines.size() < 2 || !lines.get(0).text().chars().allMatch(Character::isDigit)) {
      return false;
    }
    String count = lines.get(0).text();
    int width = lines.get(1).fields().size();
    return count.equals(Integer.toString(width))
        && !Character.isLetter(lines.get(1).text().charAt(0))
        && (width != 4 || (lines.size() > 5 && lines.get(5).fields().size() == 2));
  }

  public static TourProblem read(Source source) {
    Cells cells = new Cells(source);
    int size = cells.count("places", 1);
    cells.endRow("places", 1);
    List<double[]> times = new ArrayList<>();
    List<Line> rows = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      double[] row = new double[size];
      for (int to = 0; to < size; to++) {
        row[to] = cells.decimal("time");
      }
      cells.endRow("time", size);
      times.add(row);
      rows.add(cells.line());
    }
    // The builder is made by the depot's row, inside the step that locates its faults.
    List<TourProblem.Builder> problem = new ArrayList<>();
    for (int place = 0; place < size; place++) {
      String id = Integer.toString(place);
      double ready = cells.decimal("ready time");
      double due = cells.decimal("due time");
      cells.endRow("window", 2);
      cells
          .line()
          .blame(
              problem.isEmpty()
                  ? () -> problem.add(TourProblem.from(id, ready, due))
                  : () -> problem.get(0).stop(id, ready, due));
    }
    List<Line> rest = source.lines();
    int after = rest.indexOf(cells.line()) + 1;
    // Some published files end with a remark.
    while (after < rest.size() && rest.get(after).text().startsWith("#")) {
      after++;
    }
    Row.requireEnd(source, after);
    for (int from = 0; from < size; from++) {
      int tail = from;
      rows.get(from).blame(() -> addLegs(problem.get(0), tail, times.get(tail)));
    }
    return problem.get(0).build();
  }

  private static void addLegs(TourProblem.Builder problem, int from, double[] times) {
    for (int to = 0; to < times.length; to++) {
      if (to != from && Double.isFinite(times[to])) {
        problem.leg(Integer.toString(from), Integer.toString(to), times[to], times[to]);
      }
    }
  }

  /** For a problem whose costs are its times. */
  public static String write(TourProblem problem) {
    StringBuilder text = new StringBuilder().append(problem.size()).append('\n');
    for (int from = 0; from < problem.size(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        text.append(from == to ? "0" : Decimals.exact(problem.time(from, to)));
        text.append(to + 1 < problem.size() ? ' ' : '\n');
      }
    }
    for (int place = 0; place < problem.size(); place++) {
      Row.append(text, problem.window(place).ready(), problem.window(place).due());
    }
    return text.toString();
  }
}
