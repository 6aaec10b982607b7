package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.TripProblem;
import java.util.List;

/**
 * The files of Pepin et al. (2009): the numbers of depots and trips, each depot's vehicles, and a
 * matrix of costs, depots first, with -1 for no move. Depots are named D1, D2, ..., trips 1, 2, ...
 */
public final class Mdvsp {
  private static final double NO_MOVE = -1;

  private Mdvsp() {}

  /** No other format has a negative number there: it is the move from a depot to itself. */
  public static boolean recognises(Source source) {
    List<Line> lines = source.lines();
    return lines.size() > 1
        && Character.isDigit(lines.get(0).text().charAt(0))
        && lines.get(0).fields().size() > 2
        && (lines.get(1).text() + " ").startsWith("-1 ");
  }

  public static TripProblem read(Source source) {
    Cells cells = new Cells(source);
    int depots = cells.count("depots", 1);
    String[] ids = new String[depots + cells.count("trips", 0)];
    TripProblem.Builder problem = TripProblem.builder();
    for (int place = 0; place < ids.length; place++) {
      String id = place < depots ? "D" + (place + 1) : Integer.toString(place - depots + 1);
      ids[place] = id;
      if (place < depots) {
        int vehicles = cells.whole("vehicles");
        cells.line().blame(() -> problem.depot(id, vehicles));
      } else {
        cells.line().blame(() -> problem.trip(id));
      }
    }
    cells.endRow("vehicles", depots + 2);
    for (int from = 0; from < ids.length; from++) {
      for (int to = 0; to < ids.length; to++) {
        double cost = cells.decimal("cost");
        if (cost != NO_MOVE && from != to && Math.max(from, to) >= depots) {
          String tail = ids[from];
          String head = ids[to];
          cells.line().blame(() -> problem.move(tail, head, cost));
        }
      }
      cells.endRow("cost", ids.length);
    }
    cells.requireEnd();
    try {
      return problem.build();
    } catch (InputException e) {
      throw e.at(cells.line().file(), 0);
    }
  }

  public static String write(TripProblem problem) {
    StringBuilder text = new StringBuilder();
    double[] heading = new double[problem.depotCount() + 2];
    heading[0] = problem.depotCount();
    heading[1] = problem.size() - problem.depotCount();
    for (int depot = 0; depot < problem.depotCount(); depot++) {
      heading[depot + 2] = problem.vehicles(depot);
    }
    Row.append(text, heading);
    double[] row = new double[problem.size()];
    for (int from = 0; from < row.length; from++) {
      for (int to = 0; to < row.length; to++) {
        row[to] = Double.isFinite(problem.cost(from, to)) ? problem.cost(from, to) : NO_MOVE;
      }
      Row.append(text, row);
    }
    return text.toString();
  }
}
