package dev.colonnade.hybrid.internal.tours;

/** Turns amounts into whole numbers: exactly if they have few decimals, and else rounding down. */
record Grid(double factor, boolean exact) {
  /** Sums up to this are exact in a double, with room to spare. */
  private static final double LARGEST_SUM = 0x1p51;

  private static final double FINEST = 0x1p60;
  private static final double MOST_DECIMALS = 1e9;

  /** The coarsest exact grid for the amounts, else the finest one; no sum exceeds the top. */
  static Grid of(double[] amounts, double top) {
    double largest = Math.min(FINEST, LARGEST_SUM / top);
    double factor = 1;
    for (double amount : amounts) {
      while (factor <= MOST_DECIMALS && Math.rint(amount * factor) / factor != amount) {
        factor *= 10;
      }
    }
    return factor <= Math.min(largest, MOST_DECIMALS)
        ? new Grid(factor, true)
        : new Grid(Math.scalb(1.0, Math.getExponent(largest)), false);
  }

  /** Never more than the amount is worth, so that bounds stay valid. */
  long units(double amount) {
    return (long) (exact ? Math.rint(amount * factor) : Math.floor(amount * factor));
  }

  /** A bound on a sum of amounts, raised to the next value that such a sum can have. */
  double roundedUp(double bound) {
    return exact ? Math.ceil(bound * factor) / factor : bound;
  }

  double amount(long units) {
    return (double) units / factor;
  }
}
