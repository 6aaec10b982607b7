package dev.colonnade.hybrid.internal.translation;

/** The number of stops so far from a group, of which a route may hold only so many. */
final class Quota implements Dimension {
  private final String name;
  private final int[] members;
  private final int count;

  /** The members have a 1 at their task, and are more than the count. */
  Quota(String name, int[] members, int count) {
    this.name = name;
    this.members = members;
    this.count = count;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean binds() {
    return true;
  }

  @Override
  public long lower(Legs legs, int stop) {
    return 0;
  }

  @Override
  public long upper(Legs legs, int stop) {
    return count;
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return head == legs.sink() ? 0 : members[head - 1];
  }
}
