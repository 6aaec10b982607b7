package dev.colonnade.instances.pairings;

/**
 * An airport at which pairings start and end, with limits on all its pairings together.
 *
 * @param maxPairings that start here
 * @param minFlying the least time on the legs that these pairings operate, all together
 * @param maxFlying the greatest such time
 */
public record Base(String airport, int maxPairings, int minFlying, int maxFlying) {
  /** In place of a limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Starts from the defaults. */
  public static Builder builder(String airport) {
    return new Builder(airport);
  }

  /** Collects the fields of {@link Base}, which has their meaning. Not thread-safe. */
  public static final class Builder {
    private final String airport;
    private int maxPairings = UNLIMITED;
    private int minFlying;
    private int maxFlying = UNLIMITED;

    private Builder(String airport) {
      this.airport = airport;
    }

    /** Default: no limit. */
    public Builder maxPairings(int value) {
      maxPairings = value;
      return this;
    }

    /** Default: 0. */
    public Builder minFlying(int value) {
      minFlying = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxFlying(int value) {
      maxFlying = value;
      return this;
    }

    public Base build() {
      return new Base(airport, maxPairings, minFlying, maxFlying);
    }
  }
}
