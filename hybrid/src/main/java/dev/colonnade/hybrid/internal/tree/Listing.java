package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Enumeration;
import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.network.internal.InnerFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decides when to enumerate a node's routes. A failed try is costly, so the paths within a part of
 * the gap are listed first: their number foretells the whole, and they make a pool to search.
 */
final class Listing {
  /** The number of labels grows about as this power of the gap plus a constant. */
  private static final double GROWTH = 5.5;

  /** The share of the gap that stands for none of it. */
  private static final double LEAST_SHARE = 1e-3;

  /** A sample aims at this many labels, and at more as the search goes on. */
  private static final int SAMPLE_LABELS = 20_000;

  private static final int MOST_SAMPLE_LABELS = 300_000;
  private static final int WORK_PER_SAMPLE_LABEL = 150_000;

  /** Enumeration may make this many labels, and one more for so much work since the last try. */
  private static final int LABELS = 300_000;

  private static final int WORK_PER_LABEL = 1000;
  private static final int LABELS_PER_ROUTE = 6;

  /** After a failure, enumeration waits until the gap has shrunk to this share. */
  private static final double RETRY = 0.8;

  private final Context context;

  private double sampleGap = Double.NaN;
  private long lastTry;
  private long labels;

  /** Routes by commodity: all that the node needs, or a sample. */
  record Routes(List<RouteList> lists, boolean complete) {}

  Listing(Context context) {
    this.context = context;
  }

  Optional<Routes> routes(
      Node node, List<Completion> completions, List<InnerFlow> required, double gap) {
    long work = context.ledger().work();
    long allowed =
        Math.min(
            LABELS + (work - lastTry) / WORK_PER_LABEL,
            (long) LABELS_PER_ROUTE * context.tuning().maxRoutes());
    // Labels that follow a rule's states take twice the work.
    allowed /= node.network().graph(0).rules().stepwise().isPresent() ? 2 : 1;
    lastTry = work;
    // A degenerate LP has many routes of no reduced cost, which any listing holds.
    if (list(node, completions, required, LEAST_SHARE, allowed / 2).isEmpty()) {
      return Optional.empty();
    }
    double least = Math.pow((double) labels, 1 / GROWTH);
    long target =
        labels + Math.min(SAMPLE_LABELS + work / WORK_PER_SAMPLE_LABEL, MOST_SAMPLE_LABELS);
    sampleGap = Double.isNaN(sampleGap) || sampleGap > 8 * gap ? gap / 8 : sampleGap;
    Optional<List<RouteList>> sample = Optional.empty();
    double expected = 0;
    if (sampleGap < gap / 1.3) {
      sample = list(node, completions, required, sampleGap / gap, 3 * target);
      double slope = Math.max(1e-9, Math.pow((double) labels, 1 / GROWTH) - least) / sampleGap;
      expected =
          sample.isEmpty() ? Double.POSITIVE_INFINITY : Math.pow(least + slope * gap, GROWTH);
      sampleGap =
          sample.isEmpty()
              ? sampleGap / 3
              : Math.min(3 * sampleGap, (Math.pow((double) target, 1 / GROWTH) - least) / slope);
    }
    // With dominance, growth ends once each set of tasks has been seen with each last task.
    int tasks = node.network().taskCount();
    if (node.network().graph(0).rules().areHeldByLabels()) {
      expected = Math.min(expected, Math.scalb((double) tasks, tasks));
    }
    Optional<List<RouteList>> all = Optional.empty();
    if (expected < (double) allowed && gap <= node.enumerationGap()) {
      all = list(node, completions, required, 1, 2 * allowed);
      if (all.isEmpty()) {
        node.setEnumerationGap(RETRY * gap);
      }
    }
    lastTry = context.ledger().work();
    return all.isPresent()
        ? all.map(lists -> new Routes(lists, true))
        : sample.map(lists -> new Routes(lists, false));
  }

  private Optional<List<RouteList>> list(
      Node node,
      List<Completion> completions,
      List<InnerFlow> required,
      double share,
      long maxLabels) {
    Enumeration.Limits limits =
        new Enumeration.Limits((int) maxLabels, context.tuning().maxRoutes(), 20_000 * maxLabels);
    List<RouteList> lists = new ArrayList<>();
    labels = 0;
    for (int k = 0; k < completions.size(); k++) {
      Enumeration result =
          completions.get(k).enumerate(node.network().graph(k), required, share, limits);
      context.ledger().addWork(result.work());
      labels += result.labels();

      if (result.routes().isEmpty()) {
        labels = Math.max(labels, maxLabels);
        return Optional.empty();
      }
      lists.add(result.routes().get());
    }
    return Optional.of(lists);
  }
}
