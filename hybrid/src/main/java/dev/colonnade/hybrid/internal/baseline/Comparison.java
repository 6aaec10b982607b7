package dev.colonnade.hybrid.internal.baseline;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** The report on a benchmark's measurements, in Markdown. */
final class Comparison {
  private static final String SUBJECT = "hybrid";

  /** Times are written to the millisecond, and a ratio needs more than none. */
  private static final double LEAST_SECONDS = 0.001;

  /** The files with the narrowest windows, whose solves are short; they get means of their own. */
  private static final List<String> NARROW = List.of("R101", "R105", "RC101", "C101");

  private Comparison() {}

  static String report(List<Measurement> runs) {
    StringBuilder text =
        new StringBuilder(
            """
            | Instance | Customers | Rules | Method | Status | Cost | Seconds |
            |---|--:|--:|---|---|--:|--:|
            """);
    runs.stream()
        .sorted(
            Comparator.comparingInt(Measurement::customers)
                .thenComparing(Measurement::instance)
                .thenComparing(Measurement::method))
        .forEach(run -> text.append("| " + run.line().strip().replace(",", " | ") + " |\n"));
    text.append("\nA run without a proof counts at its time limit.\n\n");
    for (String rival : new TreeSet<>(runs.stream().map(Measurement::method).toList())) {
      if (!rival.equals(SUBJECT)) {
        for (int size : new TreeSet<>(runs.stream().map(Measurement::customers).toList())) {
          List<Measurement> some = runs.stream().filter(run -> run.customers() == size).toList();
          text.append(speedUp(some, rival, size + " customers"));
        }
        text.append(speedUp(runs, rival, "all sizes"));
        List<Measurement> narrow =
            runs.stream().filter(run -> NARROW.contains(run.instance())).toList();
        text.append(speedUp(narrow, rival, String.join(" ", NARROW) + " alone"));
      }
    }
    for (Measurement run : runs) {
      if (runs.stream().anyMatch(other -> sameProblem(run, other) && run.isRefutedBy(other))) {
        text.append("- WRONG, since another run has a cheaper plan: ").append(run.line());
      }
    }
    return text.toString();
  }

  private static String speedUp(List<Measurement> runs, String rival, String scope) {
    double logarithms = 0;
    int pairs = 0;
    int proven = 0;
    for (Measurement ours : runs) {
      for (Measurement theirs : runs) {
        if (ours.method().equals(SUBJECT)
            && theirs.method().equals(rival)
            && sameProblem(ours, theirs)) {
          logarithms += Math.log(seconds(theirs) / seconds(ours));
          pairs++;
          proven += theirs.isProven() ? 1 : 0;
        }
      }
    }
    return pairs == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "- %s, %s: %.2f times as long as %s (geometric mean); it proved %d of %d\n",
            rival,
            scope,
            Math.exp(logarithms / pairs),
            SUBJECT,
            proven,
            pairs);
  }

  private static double seconds(Measurement run) {
    return Math.max(LEAST_SECONDS, run.seconds());
  }

  private static boolean sameProblem(Measurement one, Measurement other) {
    return one.instance().equals(other.instance()) && one.customers() == other.customers();
  }
}
