package dev.colonnade.hybrid.internal.translation;

/**
 * The number of customers so far. It holds a limit on stops, and orders the labels where neither
 * time nor load binds.
 */
final class StopCount implements Dimension {
  private final int most;
  private final boolean binds;

  /** Rules allow a route {@code most} stops, and the capacity {@code mostThatFit}. */
  StopCount(int most, int mostThatFit) {
    this.most = most;
    binds = most < mostThatFit;
  }

  @Override
  public String name() {
    return "stops";
  }

  @Override
  public boolean binds() {
    return binds;
  }

  @Override
  public long lower(Legs legs, int stop) {
    return 0;
  }

  @Override
  public long upper(Legs legs, int stop) {
    return most;
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return head == legs.sink() ? 0 : 1;
  }
}
