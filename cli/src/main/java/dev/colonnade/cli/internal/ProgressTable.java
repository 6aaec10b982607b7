package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Progress;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The fixed-width table of a running solve. A star marks a row with a new best plan. */
final class ProgressTable {
  private static final int[] WIDTHS = {9, 9, 8, 15, 15, 9};

  /** The least time between rows, which a new best plan waits for too. */
  private static final double SHORTEST_PAUSE = 1;

  /** Otherwise the pause is this share of the time so far, so that a long log stays short. */
  private static final double PAUSE_SHARE = 0.1;

  private static final double LONGEST_PAUSE = 30;

  private final Terminal terminal;
  private final boolean shown;
  private final String title;
  private boolean headed;
  private double lastRow;
  private double lastBest = Double.POSITIVE_INFINITY;

  /** Prints nothing yet, so that a solve that is refused at once leaves just its message. */
  ProgressTable(Terminal terminal, boolean shown, String title) {
    this.terminal = terminal;
    this.shown = shown;
    this.title = title;
  }

  /** Prints a row if one is due; {@code progress} is null until the solver first reports. */
  void tick(@Nullable Progress progress) {
    double now = terminal.seconds();
    boolean improved = progress != null && isNewBest(progress.objective());
    double pause = improved ? 0 : Math.min(LONGEST_PAUSE, PAUSE_SHARE * now);
    if (now - lastRow < Math.max(SHORTEST_PAUSE, pause)) {
      return;
    }
    if (progress == null) {
      OptionalDouble none = OptionalDouble.empty();
      row(0, "0", none, none, none);
    } else {
      String open = Long.toString(progress.openNodes());
      row(progress.nodes(), open, progress.lowerBound(), progress.objective(), progress.gap());
    }
  }

  void end(Report report) {
    row(report.nodes(), "-", report.lowerBound(), report.objective(), report.gap());
  }

  private void row(
      long nodes, String open, OptionalDouble bound, OptionalDouble best, OptionalDouble gap) {
    if (!shown) {
      return;
    }
    if (!headed) {
      terminal.err().println(title);
      print(' ', "seconds", "nodes", "open", "bound", "best", "gap");
      headed = true;
    }
    lastRow = terminal.seconds();
    String time = Figures.fixed(lastRow, 1).toPlainString();
    char mark = isNewBest(best) ? '*' : ' ';
    print(mark, time, Long.toString(nodes), open, cost(bound), cost(best), Figures.percent(gap));
    lastBest = best.orElse(lastBest);
  }

  private boolean isNewBest(OptionalDouble best) {
    return best.isPresent() && best.getAsDouble() < lastBest;
  }

  private static String cost(OptionalDouble value) {
    return value.isEmpty() ? "-" : Figures.fixed(value.getAsDouble(), 2).toPlainString();
  }

  private void print(char mark, String... cells) {
    StringBuilder line = new StringBuilder().append(mark);
    for (int i = 0; i < cells.length; i++) {
      line.append(" ".repeat(Math.max(1, WIDTHS[i] - cells[i].length()))).append(cells[i]);
    }
    terminal.err().println(line);
  }
}
