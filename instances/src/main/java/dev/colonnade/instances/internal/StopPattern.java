package dev.colonnade.instances.internal;

import java.util.Collection;
import java.util.List;

/** The syntax tree of a regular expression over classes of stops. */
public sealed interface StopPattern {
  /** The {@code most} of a repeat without a limit. */
  int UNLIMITED = -1;

  /**
   * Parses an expression over the named classes.
   *
   * @throws dev.colonnade.instances.InputException with the place of the fault
   */
  static StopPattern parse(String expression, Collection<String> classes) {
    return new PatternParser(expression, classes).whole();
  }

  /** One stop that is in one of the classes or, if negated, in none of them. */
  record One(List<String> classes, boolean negated) implements StopPattern {}

  /** The parts in turn. */
  record Chain(List<StopPattern> parts) implements StopPattern {}

  /** Any one of the options. */
  record Choice(List<StopPattern> options) implements StopPattern {}

  /** The body, from {@code least} to {@code most} times. */
  record Repeat(StopPattern body, int least, int most) implements StopPattern {}
}
