package dev.colonnade.hybrid.internal.translation;

/** The number of customers so far, which orders the labels where neither time nor load binds. */
final class StopCount implements Dimension {
  @Override
  public String name() {
    return "stops";
  }

  @Override
  public boolean binds() {
    return false;
  }

  @Override
  public long lower(Legs legs, int vertex) {
    return 0;
  }

  @Override
  public long upper(Legs legs, int vertex) {
    return legs.sink() - 1L;
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return head == legs.sink() ? 0 : 1;
  }
}
