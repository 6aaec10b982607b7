package dev.colonnade.instances.schedule;

import java.util.List;

/**
 * What a checker found.
 *
 * @param solution the one that was checked, with every figure worked out anew
 * @param violations each condition that it breaks, in plain words
 */
public record Checked<S>(S solution, List<String> violations) {
  public Checked {
    violations = List.copyOf(violations);
  }

  public boolean feasible() {
    return violations.isEmpty();
  }
}
