package dev.colonnade.cli.internal;

import java.io.IOException;

/** One subcommand of {@code colonnade}. */
public interface Command {
  String name();

  /** One sentence for the help. */
  String summary();

  /** Adds the parameters and options. */
  void declare(Syntax syntax);

  /** Returns the exit code; bad usage or input is an {@code InputException}. */
  int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException;
}
