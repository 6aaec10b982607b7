package dev.colonnade.instances.pairings;

/**
 * The limits that every pairing keeps, and what it costs.
 *
 * @param briefing the part of a duty before its first departure
 * @param debriefing the part after its last arrival
 * @param minConnection from an arrival to the next departure of the same duty
 * @param maxConnection the greatest such wait; less than {@code minRest}
 * @param maxDutyLength briefing and debriefing included
 * @param maxDutyFlying the time on the legs that a duty operates
 * @param maxDutyLegs deadheads included
 * @param minRest from the end of a duty to the start of the next
 * @param maxDuties in a pairing
 * @param maxFlying the time on the legs that a pairing operates
 * @param maxAway from the start of the first duty to the end of the last
 * @param dutyCost for each duty
 * @param restCost for each rest
 * @param awayCost for each minute away
 * @param deadheadCost for each leg taken as a passenger
 */
public record Agreement(
    int briefing,
    int debriefing,
    int minConnection,
    int maxConnection,
    int maxDutyLength,
    int maxDutyFlying,
    int maxDutyLegs,
    int minRest,
    int maxDuties,
    int maxFlying,
    int maxAway,
    double dutyCost,
    double restCost,
    double awayCost,
    double deadheadCost) {
  /** In place of a limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects the fields of {@link Agreement}, which has their meaning. Not thread-safe. */
  public static final class Builder {
    private int briefing;
    private int debriefing;
    private int minConnection;
    private int maxConnection = 240;
    private int maxDutyLength = UNLIMITED;
    private int maxDutyFlying = UNLIMITED;
    private int maxDutyLegs = UNLIMITED;
    private int minRest = 600;
    private int maxDuties = UNLIMITED;
    private int maxFlying = UNLIMITED;
    private int maxAway = UNLIMITED;
    private double dutyCost;
    private double restCost;
    private double awayCost;
    private double deadheadCost;

    private Builder() {}

    /** Default: 0. */
    public Builder briefing(int value) {
      briefing = value;
      return this;
    }

    /** Default: 0. */
    public Builder debriefing(int value) {
      debriefing = value;
      return this;
    }

    /** Default: 0. */
    public Builder minConnection(int value) {
      minConnection = value;
      return this;
    }

    /** Default: 240. */
    public Builder maxConnection(int value) {
      maxConnection = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxDutyLength(int value) {
      maxDutyLength = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxDutyFlying(int value) {
      maxDutyFlying = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxDutyLegs(int value) {
      maxDutyLegs = value;
      return this;
    }

    /** Default: 600. */
    public Builder minRest(int value) {
      minRest = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxDuties(int value) {
      maxDuties = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxFlying(int value) {
      maxFlying = value;
      return this;
    }

    /** Default: no limit. */
    public Builder maxAway(int value) {
      maxAway = value;
      return this;
    }

    /** Default: 0. */
    public Builder dutyCost(double value) {
      dutyCost = value;
      return this;
    }

    /** Default: 0. */
    public Builder restCost(double value) {
      restCost = value;
      return this;
    }

    /** Default: 0. */
    public Builder awayCost(double value) {
      awayCost = value;
      return this;
    }

    /** Default: 0. */
    public Builder deadheadCost(double value) {
      deadheadCost = value;
      return this;
    }

    public Agreement build() {
      return new Agreement(
          briefing,
          debriefing,
          minConnection,
          maxConnection,
          maxDutyLength,
          maxDutyFlying,
          maxDutyLegs,
          minRest,
          maxDuties,
          maxFlying,
          maxAway,
          dutyCost,
          restCost,
          awayCost,
          deadheadCost);
    }
  }
}
