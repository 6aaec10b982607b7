package dev.colonnade.cli.internal;

import dev.colonnade.instances.internal.formats.Source;
import java.util.List;

/**
 * A kind of problem that {@code solve}, {@code check} and {@code generate} serve. A new one is a
 * class and a line in {@link Families}.
 */
interface Family {
  /** Its names for {@code --format}. */
  List<String> formats();

  /**
   * Whether the file is meant to be in that format, however faulty it is. Every file passes here,
   * so the answer must be cheap, and must load no parser for a file that is plainly another kind.
   */
  boolean recognises(String format, Source source);

  /** Reads the problem, and refuses options that do not apply: see {@link ProblemOptions#allow}. */
  Job read(String format, Source source, ProblemOptions options);

  /** The text of a feasible problem, the same for the same options. */
  String generate(String format, GenerateOptions options);
}
