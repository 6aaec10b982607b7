package dev.colonnade.dp.path;

/** An arc of a {@link PathProblem}. */
public final class Arc<V> {
  private final int index;
  private final V from;
  private final V to;
  private final double cost;
  private final double[] uses;

  Arc(int index, V from, V to, double cost, double[] uses) {
    this.index = index;
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.uses = uses.clone();
  }

  /** How many arcs were added before this one. It tells parallel arcs apart. */
  public int index() {
    return index;
  }

  public V from() {
    return from;
  }

  public V to() {
    return to;
  }

  public double cost() {
    return cost;
  }

  /** The use of a resource, by its place among the problem's resources. */
  public double use(int resource) {
    return uses[resource];
  }

  int useCount() {
    return uses.length;
  }

  @Override
  public String toString() {
    return "arc " + index + " from " + from + " to " + to;
  }
}
