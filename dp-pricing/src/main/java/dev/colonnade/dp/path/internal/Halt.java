package dev.colonnade.dp.path.internal;

/** Unwinds a search that has met a limit. It never leaves {@link Search}. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Outcome.End end;

  Halt(Outcome.End end) {
    super(end.name(), null, false, false);
    this.end = end;
  }
}
