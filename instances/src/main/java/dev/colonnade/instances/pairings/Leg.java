package dev.colonnade.instances.pairings;

/** A flight without a stop. One crew operates it, and any others may ride on it as a deadhead. */
public record Leg(String id, String from, int departure, String to, int arrival) {
  /** The minutes from departure to arrival. */
  public int flying() {
    return arrival - departure;
  }
}
