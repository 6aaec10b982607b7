package dev.colonnade.instances;

import java.util.function.Supplier;

/** A user's rule failed with the exception that is the cause. It says nothing of feasibility. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rule;

  public RuleException(String rule, Throwable cause) {
    super("the rule \"" + rule + "\" failed: " + cause, cause);
    this.rule = rule;
  }

  /** The name of the rule. */
  public String rule() {
    return rule;
  }

  /** Runs a rule's code. A failure that already names a rule keeps that name. */
  static <T> T guard(String rule, Supplier<T> code) {
    try {
      return code.get();
    } catch (RuleException e) {
      throw e;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new RuleException(rule, e);
    }
  }
}
