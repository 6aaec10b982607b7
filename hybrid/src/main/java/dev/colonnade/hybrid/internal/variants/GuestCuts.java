package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Extension;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.hybrid.plugin.CutPlugin;
import dev.colonnade.hybrid.plugin.LegCut;
import dev.colonnade.hybrid.plugin.LpSolution;
import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the cuts of plug-ins, and holds them against every solution known before or after. They
 * become links of the node, since only those rows may point either way.
 */
final class GuestCuts {
  private static final double LEAST_VIOLATION = 1e-3;
  private static final int MOST_ROUNDS = 20;
  private static final int MOST_IN_A_ROUND = 50;

  /** Links never leave a node, so it takes no more cuts once it has this many. */
  private static final int MOST_LINKS = 400;

  private record Given(Guest<CutPlugin> guest, LegCut cut) {}

  private final List<Guest<CutPlugin>> guests;
  private final Problem problem;
  private final List<List<Path>> solutions = new ArrayList<>();
  private final List<Given> taken = new ArrayList<>();
  private @Nullable Node node;
  private int rounds;

  GuestCuts(List<Plugin> plugins, Problem problem) {
    guests = Guest.all(plugins, CutPlugin.class);
    this.problem = problem;
  }

  void know(List<Path> solution) {
    if (!guests.isEmpty()) {
      solutions.add(solution);
      taken.forEach(given -> check(given, solution));
    }
  }

  private void check(Given given, List<Path> solution) {
    LegCut cut = given.cut;
    long sum = solution.stream().mapToLong(path -> LpView.count(cut.sum(), problem, path)).sum();
    if (cut.atLeast() ? sum < cut.limit() : sum > cut.limit()) {
      double[] ones = new double[solution.size()];
      List<List<Integer>> routes =
          new LpView(problem, new Point(solution, ones))
              .routes().stream().map(LpSolution.Route::customers).toList();
      throw given.guest.fault(
          "gave an invalid cut: its sum must be at "
              + (cut.atLeast() ? "least " : "most ")
              + cut.limit()
              + ", but is "
              + sum
              + " for the feasible plan "
              + routes);
    }
  }

  /** See {@link Extension#cut}. */
  boolean add(Context context, Node current, Master master) {
    rounds = current.equals(node) ? rounds + 1 : 0;
    node = current;
    int room =
        Math.min(
            MOST_IN_A_ROUND,
            Math.min(master.roomForCuts(), MOST_LINKS - current.network().links().size()));
    if (guests.isEmpty() || rounds >= MOST_ROUNDS || room <= 0) {
      return false;
    }
    LpView view = new LpView(problem, master.point());
    Set<Link> links = new LinkedHashSet<>();
    for (Guest<CutPlugin> guest : guests) {
      int before = links.size();
      for (LegCut cut : guest.askForAll(plugin -> plugin.separate(view))) {
        Given given = new Given(guest, cut);
        solutions.forEach(solution -> check(given, solution));
        double excess = view.value(cut.sum()) - cut.limit();
        if (links.size() < room
            && (cut.atLeast() ? -excess : excess) > LEAST_VIOLATION
            && links.add(
                new Link(
                    LpView.weights(cut.sum(), problem, context.network()),
                    cut.limit(),
                    cut.atLeast()))) {
          taken.add(given);
        }
      }
      context.ledger().countCuts(guest.key(), links.size() - before);
    }
    if (!links.isEmpty()) {
      MasterState state = master.state();
      for (Link link : links) {
        current.setNetwork(current.network().with(link));
        state = state.withLink();
      }
      master.load(current.network(), state);
    }
    return !links.isEmpty();
  }

  /** A sentence for each plug-in whose cuts have entered. */
  List<String> caveats() {
    return taken.stream()
        .map(given -> given.guest.name())
        .distinct()
        .map(name -> "the bound holds if the cuts of the plug-in " + name + " are valid")
        .toList();
  }
}
