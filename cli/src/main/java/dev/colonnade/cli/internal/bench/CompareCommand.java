package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.Command;
import dev.colonnade.cli.internal.Syntax;
import dev.colonnade.cli.internal.Terminal;
import java.io.IOException;

/** {@code colonnade compare}. */
public final class CompareCommand implements Command {
  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String summary() {
    return "Solve many files in several ways, as with --pricing dp,cp,hybrid, and write a report.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.option("--study", "FILE", "Take the configurations from this JSON file.");
    syntax.option("--seeds", "N,...", "Run everything with each of these seeds.");
    syntax.option("--repeats", "N", "Run everything N times. Default: 1.");
    Runner.declare(syntax);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    return new Runner(Study.of(arguments), arguments, terminal).run();
  }
}
