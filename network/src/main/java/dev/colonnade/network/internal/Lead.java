package dev.colonnade.network.internal;

/**
 * Three words that hold the longest of several chains of lags, each of which ends in the window of
 * some job. A delay counts only between windows of different jobs, so the length is a function of
 * the job at the chain's other end: the <em>top</em> for all jobs but one, and no more for that
 * one. The maximum of two such functions is again one.
 */
final class Lead {
  static final int WORDS = 3;

  /** The length where there is no chain; a few of these may be added. */
  static final long NONE = -2 * Graph.MAX_LEVEL;

  private static final int TOP = 0;
  private static final int JOB = 1;
  private static final int OWN = 2;

  private Lead() {}

  static void set(long[] words, int at, long top, int job, long own) {
    words[at + TOP] = top;
    words[at + JOB] = job;
    words[at + OWN] = job == Hedge.NO_JOB ? top : own;
  }

  /** Copies a lead with a lag added. */
  static void copy(long[] from, int at, long lag, long[] to, int toAt) {
    to[toAt + TOP] = plus(from[at + TOP], lag);
    to[toAt + JOB] = from[at + JOB];
    to[toAt + OWN] = plus(from[at + OWN], lag);
  }

  /** Raises the second lead to the first with a lag added. */
  static void raise(long[] from, int at, long lag, long[] to, int toAt) {
    long top = plus(from[at + TOP], lag);
    if (top > to[toAt + TOP]) {
      long own = Math.max(plus(from[at + OWN], lag), towards(to, toAt, from[at + JOB]));
      to[toAt + TOP] = top;
      to[toAt + JOB] = from[at + JOB];
      to[toAt + OWN] = own;
    } else {
      to[toAt + OWN] = Math.max(to[toAt + OWN], plus(towards(from, at, to[toAt + JOB]), lag));
    }
  }

  /** Only walks with cycles reach the cap, and cutting them short merely relaxes the rule. */
  static long plus(long length, long lag) {
    return length == NONE ? NONE : Math.max(NONE, Math.min(Graph.MAX_LEVEL, length + lag));
  }

  private static long towards(long[] words, int at, long job) {
    return words[at + (words[at + JOB] == job ? OWN : TOP)];
  }

  /** Once no chain can end in the lead's job any more. */
  static void forget(long[] words, int at, int job) {
    if (words[at + JOB] == job) {
      set(words, at, words[at + TOP], Hedge.NO_JOB, 0);
    }
  }

  /** Whether a chain from an opening and one to a due time, put together, pass that time. */
  static boolean clash(long[] one, int at, long[] other, int otherAt) {
    return one[at + JOB] == other[otherAt + JOB]
        ? one[at + TOP] + other[otherAt + OWN] > 0 || one[at + OWN] + other[otherAt + TOP] > 0
        : one[at + TOP] + other[otherAt + TOP] > 0;
  }

  /** Whether the first lead is at most the second towards every job. */
  static boolean isAtMost(long[] one, int at, long[] other, int otherAt) {
    return one[at + TOP] <= other[otherAt + TOP]
        && towards(one, at, other[otherAt + JOB]) <= other[otherAt + OWN];
  }
}
