package dev.colonnade.master.internal.cuts;

import dev.colonnade.master.internal.cuts.MemorySearch.Fitted;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Separates limited-memory rank-1 cuts on up to five partition rows (Jepsen et al. 2008; Pecin et
 * al. 2017). They follow from the partition rows alone, so they hold for any network and any rules.
 */
public final class RankOneSeparator {
  /** The part of a round that goes to cuts of up to three rows, if there are enough larger ones. */
  private static final double SMALL_SHARE = 0.6;

  /** For each cut wanted, so many candidates get a memory and are ranked by it. */
  private static final long CANDIDATES_PER_CUT = 4;

  private static final long SEEDS_PER_ROW = 3;

  /** A row may be in this many times its even share of a round's cuts. */
  private static final double CROWDING = 2.5;

  private static final int MIN_CUTS_PER_ROW = 4;

  /** A cut with this many items of memory ranks as one with none and half the violation. */
  private static final double HALVING_MEMORY = 40;

  /** Likewise for the share of the paths that have a coefficient. */
  private static final double HALVING_DENSITY = 1;

  private static final Comparator<Fitted> BEST_FIRST = (a, b) -> Double.compare(score(b), score(a));

  private final int taskCount;

  public RankOneSeparator(Network network) {
    taskCount = network.taskCount();
  }

  /**
   * At most {@code maxCuts} cuts that the point clearly breaks, the most useful first. No two have
   * the same multipliers on the same tasks.
   *
   * @param maxRows 3 or 5
   */
  public List<Cut> separate(Point point, MemoryKind kind, int maxRows, int maxCuts, Stop stop) {
    if (maxRows != 3 && maxRows != 5) {
      throw new IllegalArgumentException("rank-1 cuts have up to 3 or up to 5 rows: " + maxRows);
    }
    if (maxCuts <= 0 || stop.requested()) {
      return List.of();
    }
    Incidence incidence = new Incidence(point, taskCount);
    int rowCount = incidence.rowCount();
    int smallQuota = maxRows == 3 ? maxCuts : (int) Math.ceil(SMALL_SHARE * maxCuts);
    Shortlist triples = new Shortlist(rowCount, CANDIDATES_PER_CUT * smallQuota);
    Shortlist seeds = new Shortlist(rowCount, maxRows == 3 ? 0 : SEEDS_PER_ROW * rowCount);
    new TripleSearch(incidence, kind, triples, seeds).run(stop);
    MemorySearch memories = new MemorySearch(incidence, kind);
    List<Fitted> small = spread(fit(triples, memories, stop), rowCount, 3.0 * smallQuota, maxCuts);

    List<Fitted> chosen = new ArrayList<>();
    if (maxRows == 5) {
      int largeQuota = maxCuts - Math.min(smallQuota, small.size());
      Shortlist larger = new Shortlist(rowCount, CANDIDATES_PER_CUT * largeQuota);
      new MultiplierSearch(incidence, kind, larger).run(seeds.best(), largeQuota, stop);
      chosen.addAll(spread(fit(larger, memories, stop), rowCount, 5.0 * largeQuota, largeQuota));
    }
    chosen.addAll(0, small.subList(0, Math.min(small.size(), maxCuts - chosen.size())));
    chosen.sort(BEST_FIRST);
    List<Cut> cuts = new ArrayList<>();
    for (Fitted fitted : chosen) {
      cuts.add(memories.toCut(fitted));
    }
    return cuts;
  }

  private static List<Fitted> fit(Shortlist candidates, MemorySearch memories, Stop stop) {
    List<Fitted> fitted = new ArrayList<>();
    for (Combination combination : candidates.best()) {
      if (stop.requested()) {
        break;
      }
      Fitted cut = memories.fit(combination);
      if (cut.violation() >= Combination.MIN_VIOLATION) {
        fitted.add(cut);
      }
    }
    fitted.sort(BEST_FIRST);
    return fitted;
  }

  /** The first cuts that leave no row with far more than its share of the entries expected. */
  private static List<Fitted> spread(List<Fitted> ranked, int rowCount, double entries, int most) {
    double cap = Math.max(MIN_CUTS_PER_ROW, CROWDING * entries / Math.max(1, rowCount));
    int[] uses = new int[rowCount];
    List<Fitted> taken = new ArrayList<>();
    for (Fitted cut : ranked) {
      boolean fits = taken.size() < most;
      for (int row : cut.combination().rows()) {
        fits &= uses[row] < cap;
      }
      if (fits) {
        taken.add(cut);
        for (int row : cut.combination().rows()) {
          uses[row]++;
        }
      }
    }
    return taken;
  }

  private static double score(Fitted cut) {
    return cut.violation()
        / (1 + cut.items().length / HALVING_MEMORY + cut.density() / HALVING_DENSITY);
  }
}
