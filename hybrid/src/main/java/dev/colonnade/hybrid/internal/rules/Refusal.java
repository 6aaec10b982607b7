package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.InputException;

/** A coded rule has asked for what cannot be had. It passes through the rule's own code. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String field;
  private final String cure;

  /** The fault is worded to follow the name of the rule. */
  Refusal(String field, String fault, String cure) {
    super(fault);
    this.field = field;
    this.cure = cure;
  }

  InputException of(String rule) {
    return new InputException(field, "the rule \"" + rule + "\" " + getMessage(), cure);
  }
}
