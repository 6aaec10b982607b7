package dev.colonnade.master.internal;

import dev.colonnade.master.internal.lp.BinaryProgram;
import dev.colonnade.network.internal.Cover;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The master over a fixed list of paths, solved as a 0/1 programme. */
public final class IntegerMaster {
  /** The best solution found, and whether there is proven to be none better below the cutoff. */
  public record Choice(Optional<List<Path>> solution, boolean proven) {}

  /** A path that several vehicles may take is a column for each, up to so many. */
  private static final int MOST_COPIES = 4;

  private IntegerMaster() {}

  /** The best choice among some paths that is cheaper than the cutoff. Cuts play no part. */
  public static Choice choose(
      Network network, List<Path> listed, double cutoff, int nodeLimit, Stop stop) {
    List<Path> paths = new ArrayList<>();
    boolean complete = true;
    for (Path path : listed) {
      int copies = mostCopies(network, path);
      complete &= copies <= MOST_COPIES;
      paths.addAll(Collections.nCopies(Math.min(copies, MOST_COPIES), path));
    }
    Rows rows = new Rows(network, List.of(), List.of());
    BinaryProgram.Outcome outcome =
        BinaryProgram.solve(
            paths.stream().map(path -> rows.column(path, path.cost())).toList(),
            IntStream.range(0, rows.count()).mapToDouble(rows::lower).toArray(),
            IntStream.range(0, rows.count()).mapToDouble(rows::upper).toArray(),
            cutoff,
            nodeLimit,
            stop);
    return new Choice(
        outcome.chosen().map(chosen -> Arrays.stream(chosen).mapToObj(paths::get).toList()),
        outcome.proven() && complete);
  }

  private static int mostCopies(Network network, Path path) {
    int copies = network.commodities().get(path.commodity()).maxVehicles();
    for (int task : path.tasks().toArray()) {
      Cover cover = network.covers().get(task);
      copies = cover.exact() ? Math.min(copies, cover.count()) : copies;
    }
    return Math.max(1, copies);
  }
}
