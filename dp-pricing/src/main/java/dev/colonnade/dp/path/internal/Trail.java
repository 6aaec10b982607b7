package dev.colonnade.dp.path.internal;

import org.jspecify.annotations.Nullable;

/** The end of a walk, from which it can be read backwards. */
public interface Trail {
  /** Where the walk stands; never negative. */
  int place();

  /** The walk without its last step. */
  @Nullable Trail before();
}
