package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Figures;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A line for each finished task. */
final class ProgressLog {
  private static final int NARROWEST = 14;
  private static final int WIDEST = 40;

  private final PrintStream out;
  private final Optional<KnownValues> known;
  private final int total;
  private final int width;
  private int done;
  private boolean begun;

  ProgressLog(PrintStream out, List<Task> tasks, Optional<KnownValues> known) {
    this.out = out;
    this.known = known;
    total = tasks.size();
    int longest = tasks.stream().mapToInt(task -> task.label().length()).max().orElse(0);
    width = Math.max(NARROWEST, Math.min(WIDEST, longest));
  }

  /** Shows the start of the next line early, which suits tasks that run one at a time. */
  synchronized void begin(String label) {
    out.printf(Locale.ROOT, "%9s %-" + width + "s", (done + 1) + "/" + total, label);
    out.flush();
    begun = true;
  }

  synchronized void end(Row row, boolean kept) {
    if (!begun) {
      begin(row.get("label"));
    }
    String remark =
        row.failed()
            ? row.get("message")
            : known.map(values -> values.judge(row).verdict()).orElse("");
    out.printf(
        Locale.ROOT,
        " %-10s  best %11s  bound %11s %9s s  %s%s%n",
        row.get("status"),
        Figures.brief(row.number("objective")),
        Figures.brief(row.number("lower_bound")),
        row.get("seconds"),
        remark,
        kept ? " (kept)" : "");
    done++;
    begun = false;
  }

  /** A line of another kind. */
  synchronized void note(String text) {
    breakOff();
    out.println(text);
  }

  synchronized void breakOff() {
    if (begun) {
      out.println();
    }
    begun = false;
  }
}
