package dev.colonnade.instances.drivers;

/**
 * A kind of duty, with its limits and its pay. A duty is a series of spells, each on one bus, with
 * a break between any two.
 *
 * @param minCount the fewest duties of this type
 * @param maxCount the most
 * @param earliestStart of the first piece
 * @param latestEnd of the last piece
 * @param maxSpread from the start of the first piece to the end of the last
 * @param maxWork the sum of the pieces
 * @param maxSpell the work between two breaks
 * @param minBreak the least rest between spells, once any transfer is taken off
 * @param maxBreak the greatest such rest
 * @param maxBreaks the number of breaks
 * @param fixedCost for the duty
 * @param workCost for each minute of work
 * @param breakCost for each minute between spells
 */
public record DutyType(
    String id,
    int minCount,
    int maxCount,
    int earliestStart,
    int latestEnd,
    int maxSpread,
    int maxWork,
    int maxSpell,
    int minBreak,
    int maxBreak,
    int maxBreaks,
    double fixedCost,
    double workCost,
    double breakCost) {
  /** In place of a limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Starts from the defaults. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Collects the fields of {@link DutyType}, which has their meaning. Not thread-safe. */
  public static final class Builder {
    private final String id;
    private int minCount;
    private int maxCount = UNLIMITED;
    private int earliestStart;
    private int latestEnd = UNLIMITED;
    private int maxSpread = UNLIMITED;
    private int maxWork = UNLIMITED;
    private int maxSpell = UNLIMITED;
    private int minBreak = 1;
    private int maxBreak = UNLIMITED;
    private int maxBreaks = UNLIMITED;
    private double fixedCost;
    private double workCost;
    private double breakCost;

    private Builder(String id) {
      this.id = id;
    }

    /** Default: 0. */
    public Builder minCount(int value) {
      minCount = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxCount(int value) {
      maxCount = value;
      return this;
    }

    /** Default: 0. */
    public Builder earliestStart(int value) {
      earliestStart = value;
      return this;
    }

    /** Default: no limit. */
    public Builder latestEnd(int value) {
      latestEnd = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxSpread(int value) {
      maxSpread = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxWork(int value) {
      maxWork = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxSpell(int value) {
      maxSpell = value;
      return this;
    }

    /** Default: 1. */
    public Builder minBreak(int value) {
      minBreak = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxBreak(int value) {
      maxBreak = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxBreaks(int value) {
      maxBreaks = value;
      return this;
    }

    /** Default: 0. */
    public Builder fixedCost(double value) {
      fixedCost = value;
      return this;
    }

    /** Default: 0. */
    public Builder workCost(double value) {
      workCost = value;
      return this;
    }

    /** Default: 0. */
    public Builder breakCost(double value) {
      breakCost = value;
      return this;
    }

    public DutyType build() {
      return new DutyType(
          id,
          minCount,
          maxCount,
          earliestStart,
          latestEnd,
          maxSpread,
          maxWork,
          maxSpell,
          minBreak,
          maxBreak,
          maxBreaks,
          fixedCost,
          workCost,
          breakCost);
    }
  }
}
