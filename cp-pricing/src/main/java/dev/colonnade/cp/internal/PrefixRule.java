package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.PathRule;

/** An opaque rule that can refuse a path by its beginning. */
public interface PrefixRule extends PathRule {
  /** False only if no legal path begins with the first {@code count} of these tasks. */
  boolean allowsPrefix(int[] tasks, int count);
}
