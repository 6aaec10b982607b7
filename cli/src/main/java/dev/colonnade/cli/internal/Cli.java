package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.cli.internal.bench.BenchCommand;
import dev.colonnade.cli.internal.bench.CompareCommand;
import dev.colonnade.cli.internal.download.DownloadCommand;
import dev.colonnade.cli.internal.path.PathCommand;
import dev.colonnade.hybrid.LpUnavailableException;
import dev.colonnade.hybrid.plugin.PluginException;
import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, parses its arguments, and turns every failure into a message and a code. */
public final class Cli {
  private static final List<Command> COMMANDS =
      List.of(
          new SolveCommand(),
          new ReplanCommand(),
          new CheckCommand(),
          new SimulateCommand(),
          new ConvertCommand(),
          new GenerateCommand(),
          new PathCommand(),
          new BenchCommand(),
          new CompareCommand(),
          new ReplayCommand(),
          new DownloadCommand(),
          new CompletionCommand());

  private Cli() {}

  static List<Command> commands() {
    return COMMANDS;
  }

  /** Runs a command line and returns its exit code. */
  public static int run(String[] args, Terminal terminal) {
    try {
      int code = dispatch(args, terminal);
      if (terminal.out().checkError()) {
        terminal.tell("the result could not be written to standard output");
        return ExitCode.FAILURE;
      }
      return code;
    } catch (ParameterException e) {
      terminal.tell(describe(e));
      return ExitCode.BAD_INPUT;
    } catch (InputException | LpUnavailableException e) {
      terminal.tell(String.valueOf(e.getMessage()));
      return ExitCode.BAD_INPUT;
    } catch (PluginException e) {
      if (e.getCause() != null) {
        e.getCause().printStackTrace(terminal.err());
      }
      terminal.tell(String.valueOf(e.getMessage()));
      return ExitCode.FAILURE;
    } catch (Throwable failure) {
      explain(failure, terminal);
      return ExitCode.FAILURE;
    }
  }

  /** The version of the project, which the build writes into a resource. */
  public static String version() throws IOException {
    try (InputStream text = Objects.requireNonNull(Cli.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    }
  }

  /** Reports a failure that is no fault of the input. */
  static void explain(Throwable failure, Terminal terminal) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        terminal.tell(
            "out of memory with a heap of " + megabytes + " MB; give more, as in JAVA_OPTS=-Xmx8g");
        return;
      }
    }
    failure.printStackTrace(terminal.err());
    terminal.tell("internal failure, which says nothing about the problem: " + failure);
  }

  private static int dispatch(String[] args, Terminal terminal)
      throws IOException, InterruptedException {
    // Only the command that runs is declared, since each costs start-up time.
    for (Command command : COMMANDS) {
      if (args.length > 0 && command.name().equals(args[0])) {
        CommandLine parser = parser(spec(command, "colonnade " + command.name()));
        ParseResult parsed = parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
        if (parsed.isUsageHelpRequested()) {
          terminal.out().print(parser.getUsageMessage(Ansi.OFF));
          return ExitCode.OK;
        }
        return command.run(new Arguments(parsed), terminal);
      }
    }
    return withoutCommand(args, terminal);
  }

  private static int withoutCommand(String[] args, Terminal terminal) throws IOException {
    CommandSpec root = new Syntax("colonnade", "Finds routes and proves them optimal.").spec();
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage().footer("", "For a command's options, run: colonnade COMMAND --help");
    for (Command command : COMMANDS) {
      root.addSubcommand(command.name(), spec(command, command.name()));
    }
    CommandLine parser = parser(root);
    ParseResult parsed = parser.parseArgs(args);
    if (parsed.isVersionHelpRequested()) {
      terminal.out().println("colonnade " + version());
      return ExitCode.OK;
    }
    boolean asked = parsed.isUsageHelpRequested();
    (asked ? terminal.out() : terminal.err()).print(parser.getUsageMessage(Ansi.OFF));
    return asked ? ExitCode.OK : ExitCode.BAD_INPUT;
  }

  private static CommandSpec spec(Command command, String name) {
    Syntax syntax = new Syntax(name, command.summary());
    command.declare(syntax);
    return syntax.spec();
  }

  /** A file's name is taken as it is, even with an {@code @} or a {@code $} in it. */
  private static CommandLine parser(CommandSpec spec) {
    return new CommandLine(spec).setExpandAtFiles(false).setInterpolateVariables(false);
  }

  private static String describe(ParameterException e) {
    List<String> near =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    return e.getMessage()
        + (near.isEmpty() ? "" : " (similar: " + String.join(", ", near) + ")")
        + "; see '"
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'";
  }
}
