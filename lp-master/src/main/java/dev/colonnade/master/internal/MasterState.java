package dev.colonnade.master.internal;

import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that a master needs to go on from where another stood.
 *
 * @param required flows that branching demands to be at least 1
 * @param basic the columns to start from as basic
 * @param basicRows the rows whose slacks are basic: tasks, fleets, links, required flows and cuts
 */
public record MasterState(
    List<InnerFlow> required,
    List<Cut> cuts,
    List<Path> columns,
    Set<Path> basic,
    boolean[] basicRows) {
  /** A master with these columns and nothing else. */
  public static MasterState of(List<Path> columns) {
    return new MasterState(List.of(), List.of(), columns, Set.of(), new boolean[0]);
  }

  /** This state with only the columns that pass the test. */
  public MasterState keep(Predicate<Path> test) {
    return new MasterState(
        required, cuts, columns.stream().filter(test).toList(), basic, basicRows);
  }

  /** This state with more columns. */
  public MasterState with(List<Path> more) {
    return new MasterState(
        required, cuts, Stream.concat(columns.stream(), more.stream()).toList(), basic, basicRows);
  }

  /** This state with one more required flow. */
  public MasterState require(InnerFlow flow) {
    List<InnerFlow> more = new ArrayList<>(required);
    more.add(flow);
    return new MasterState(more, cuts, columns, basic, withRowBefore(cuts.size()));
  }

  /** This state, for a network that has got one more link. */
  public MasterState withLink() {
    return new MasterState(
        required, cuts, columns, basic, withRowBefore(required.size() + cuts.size()));
  }

  private boolean[] withRowBefore(int later) {
    if (basicRows.length == 0) {
      return basicRows;
    }
    int at = basicRows.length - later;
    boolean[] rows = Arrays.copyOf(basicRows, basicRows.length + 1);
    System.arraycopy(basicRows, at, rows, at + 1, later);
    rows[at] = true;
    return rows;
  }

  /** This state with each cut replaced. */
  public MasterState withCuts(UnaryOperator<Cut> change) {
    return new MasterState(required, cuts.stream().map(change).toList(), columns, basic, basicRows);
  }
}
