package dev.colonnade.network.internal;

/** Equal vehicles: the graph that they travel, and how many paths a solution takes from it. */
public record Commodity(Graph graph, int minVehicles, int maxVehicles) {
  /** The same vehicles on another graph. */
  public Commodity on(Graph other) {
    return new Commodity(other, minVehicles, maxVehicles);
  }
}
