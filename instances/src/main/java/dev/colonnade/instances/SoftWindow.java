package dev.colonnade.instances;

/** When a customer would like service to start, and the cost per unit of time before and after. */
public record SoftWindow(double from, double to, double earlinessCost, double latenessCost) {
  /** The cost of starting service at a time. */
  public double cost(double start) {
    return earlinessCost * Math.max(0, from - start) + latenessCost * Math.max(0, start - to);
  }
}
