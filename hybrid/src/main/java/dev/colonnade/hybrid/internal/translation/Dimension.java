package dev.colonnade.hybrid.internal.translation;

/** A quantity of the problem as a resource, in integer levels, on the legs of any vehicle type. */
interface Dimension {
  String name();

  /** Whether a route might break a limit; if not, the network does without this dimension. */
  boolean binds();

  long lower(Legs legs, int stop);

  long upper(Legs legs, int stop);

  /** The leg must exist. */
  long use(Legs legs, int tail, int head);
}
