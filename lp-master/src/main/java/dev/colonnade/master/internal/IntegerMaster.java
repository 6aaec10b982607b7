package dev.colonnade.master.internal;

import dev.colonnade.master.internal.lp.BinaryProgram;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The master over a fixed list of paths, solved as a 0/1 programme. */
public final class IntegerMaster {
  /** The best solution found, and whether there is proven to be none better below the cutoff. */
  public record Choice(Optional<List<Path>> solution, boolean proven) {}

  private IntegerMaster() {}

  /** The best 0/1 choice among some paths that is cheaper than the cutoff. Cuts play no part. */
  public static Choice choose(
      Network network, List<Path> paths, double cutoff, int nodeLimit, Stop stop) {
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
        outcome.proven());
  }
}
