package dev.colonnade.cli.internal;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import java.nio.file.Path;
import java.util.Optional;

/** {@code colonnade generate}. */
final class GenerateCommand implements Command {
  private static final int DEFAULT_CUSTOMERS = 25;

  @Override
  public String name() {
    return "generate";
  }

  @Override
  public String summary() {
    return "Make a feasible problem with time windows, the same for the same seed.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.option("--layout", "NAME", Words.list(Generator.Layout.values()) + ". Default: mixed.");
    syntax.option("--customers", "N", "Default: " + DEFAULT_CUSTOMERS + ".");
    syntax.option("--seed", "N", "Default: 0.");
    syntax.option(
        "--format",
        "NAME",
        Words.list(ProblemFormat.values()) + ". Default: vrplib for a .vrp file, else solomon.");
    syntax.option("--output", "FILE", "Write here, and not to standard output.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Generator.Layout layout =
        arguments.choice("--layout", Generator.Layout.values()).orElse(Generator.Layout.MIXED);
    int customers = arguments.count("--customers", 0).orElse(DEFAULT_CUSTOMERS);
    long seed = arguments.whole("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
    Optional<Path> output = arguments.path("--output");
    boolean vrp = output.isPresent() && Words.hasExtension(output.get(), ".vrp");
    ProblemFormat format =
        arguments
            .choice("--format", ProblemFormat.values())
            .orElse(vrp ? ProblemFormat.VRPLIB : ProblemFormat.SOLOMON);

    Problem problem = Generator.generate(layout, customers, seed);
    String name = Words.of(layout) + "-" + customers + "-" + seed;
    if (output.isPresent()) {
      ProblemFiles.write(output.get(), problem, format, name);
    } else {
      terminal.out().print(ProblemFiles.toText(problem, format, name));
    }
    return ExitCode.OK;
  }
}
