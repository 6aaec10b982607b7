package dev.colonnade.cli.internal;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.internal.AtomicFiles;
import java.nio.file.Path;
import java.util.Optional;

/** {@code colonnade generate}. */
final class GenerateCommand implements Command {
  @Override
  public String name() {
    return "generate";
  }

  @Override
  public String summary() {
    return "Make a feasible problem, the same for the same seed.";
  }

  @Override
  public void declare(Syntax syntax) {
    GenerateOptions.declare(syntax);
    syntax.choice(
        "--format",
        "NAME",
        Families.names(),
        ". Default: vrplib for a .vrp file, else that of the kind.");
    syntax.option("--output", "FILE", "Write here, and not to standard output.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Optional<Path> output = arguments.path("--output");
    boolean vrp = output.isPresent() && Words.hasExtension(output.get(), ".vrp");
    GenerateOptions options = new GenerateOptions(arguments);
    ProblemFormat usual =
        vrp
            ? ProblemFormat.VRPLIB
            : options.kind().map(Generator.Kind::format).orElse(ProblemFormat.SOLOMON);
    String format = Families.format(arguments.text("--format").orElse(Words.of(usual)));
    String text = Families.of(format).generate(format, options);
    if (output.isPresent()) {
      AtomicFiles.write(output.get(), text);
    } else {
      terminal.out().print(text);
    }
    return ExitCode.OK;
  }
}
