package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.Command;
import dev.colonnade.cli.internal.SolveOptions;
import dev.colonnade.cli.internal.Syntax;
import dev.colonnade.cli.internal.Terminal;
import java.io.IOException;

/** {@code colonnade bench}. */
public final class BenchCommand implements Command {
  @Override
  public String name() {
    return "bench";
  }

  @Override
  public String summary() {
    return "Solve many files, each in its own process, into a table. Run it again to resume.";
  }

  @Override
  public void declare(Syntax syntax) {
    Runner.declare(syntax);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    return new Runner(Study.single(SolveOptions.of(arguments)), arguments, terminal).run();
  }
}
