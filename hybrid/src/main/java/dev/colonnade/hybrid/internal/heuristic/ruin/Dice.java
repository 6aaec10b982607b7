package dev.colonnade.hybrid.internal.heuristic.ruin;

/** Seeded random numbers (SplitMix64), with no division on the way to a bounded one. */
final class Dice {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  Dice(long seed) {
    state = scramble(seed);
  }

  /** Spreads every bit of a number over all the bits of the result. */
  static long scramble(long value) {
    long bits = value + GAMMA;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  private long next() {
    state += GAMMA;
    return scramble(state);
  }

  /** From 0 up to, but without, the bound. */
  int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** From 0 up to, but without, 1. */
  double fraction() {
    return (next() >>> 11) * 0x1p-53;
  }

  boolean chance(double probability) {
    return fraction() < probability;
  }

  /** Exponentially distributed with mean 1, and the same on every platform. */
  double exponential() {
    return -StrictMath.log(1 - fraction());
  }

  void shuffle(int[] values, int count) {
    for (int i = count - 1; i > 0; i--) {
      int other = below(i + 1);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
  }
}
