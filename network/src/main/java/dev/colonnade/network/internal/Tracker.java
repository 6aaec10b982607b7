package dev.colonnade.network.internal;

/**
 * The words of a label that hold a {@link Hedge} exactly, in one direction. Immutable.
 *
 * <p>A path has no timetable exactly if some chain of lags is too long: one from an opening to a
 * due time, or one around a limited span. Chains run forward along arcs, and back from the end of a
 * span to its start. So the rest of a path meets a label only at its last visit and at its open
 * spans, and the label keeps, for each number of slow arcs up to the budget (as Agra et al. 2013 do
 * for windows alone):
 *
 * <ul>
 *   <li>the longest chain from an opening to the last visit, which is its worst start;
 *   <li>for each open span, the longest chain from its end, back over its start, to the last visit;
 *   <li>and the longest from there to a due time, which is the latest end of the span, negated.
 * </ul>
 *
 * <p>Backward, times are negated, and openings and due times change places.
 */
public final class Tracker {
  /** For a visit that opens, or closes, no request. */
  public static final int NO_PLACE = -1;

  private final Hedge hedge;
  private final boolean forward;
  private final int layers;

  /**
   * By vertex, the leads of its own window: that at which chains begin, and that where they end.
   */
  private final long[] openings;

  private final long[] closings;
  private final boolean rides;
  private final boolean delays;

  /** The words of the starts, and of one span: its lengths so far, then its leads. */
  private final int startWords;

  private final int spanWords;
  private final int ridesAt;

  Tracker(Hedge hedge, boolean forward) {
    this.hedge = hedge;
    this.forward = forward;
    layers = hedge.slowArcs + 1;
    long[] ready = new long[Lead.WORDS * hedge.visits.length];
    long[] due = new long[ready.length];
    boolean anyRide = false;
    boolean anyDelay = false;
    for (int vertex = 0; vertex < hedge.visits.length; vertex++) {
      Hedge.Visit visit = hedge.visits[vertex];
      Lead.set(ready, Lead.WORDS * vertex, visit.delayedReady(), visit.job(), visit.ready());
      Lead.set(due, Lead.WORDS * vertex, -visit.due(), visit.job(), Lead.NONE);
      anyRide |= visit.longestRide() < Coupling.UNLIMITED;
      anyDelay |= visit.job() != Hedge.NO_JOB;
    }
    rides = anyRide;
    delays = anyDelay;
    openings = forward ? ready : due;
    closings = forward ? due : ready;
    startWords = layers * Lead.WORDS;
    spanWords = layers + startWords;
    ridesAt = startWords + (hedge.longestPath < Coupling.UNLIMITED ? spanWords : 0);
  }

  /** The words of a label with so many open requests. */
  public int size(int open) {
    return ridesAt + (rides ? open * spanWords : 0);
  }

  /** Fills in the label at the origin. */
  public void begin(long[] words) {
    int last = hedge.visits.length - 1;
    int origin = forward ? Graph.SOURCE : last;
    for (int slow = 0; slow < layers; slow++) {
      Lead.copy(openings, Lead.WORDS * origin, 0, words, Lead.WORDS * slow);
    }
    if (ridesAt > startWords) {
      open(words, startWords, origin, last - origin, hedge.longestPath);
    }
  }

  private void open(long[] words, int at, int start, int end, long limit) {
    for (int slow = 0; slow < layers; slow++) {
      int lead = at + layers + Lead.WORDS * slow;
      if (limit < Coupling.UNLIMITED) {
        words[at + slow] = -limit;
        // With the end's own due time in it, labels do not differ in due times that cannot bind.
        Lead.copy(closings, Lead.WORDS * end, 0, words, lead);
        Lead.raise(closings, Lead.WORDS * start, -limit, words, lead);
      } else {
        words[at + slow] = Lead.NONE;
        Lead.set(words, lead, Lead.NONE, Hedge.NO_JOB, 0);
      }
    }
  }

  /**
   * Takes a label from one vertex to the next; false if some case then has no timetable.
   *
   * @param open the label's open requests, whose spans keep their order
   * @param opens the place, among those open afterwards, of the request that the visit opens
   * @param closes the place, among those open before, of the one that it closes
   */
  public boolean extend(
      long[] from, int open, int last, int vertex, int opens, int closes, long[] to) {
    int tail = forward ? last : vertex;
    int head = forward ? vertex : last;
    long use = hedge.uses[tail][head];
    long slowUse = layers == 1 ? use : use + hedge.extras[tail][head];
    int own = Lead.WORDS * vertex;
    for (int at = 0; at < startWords; at += Lead.WORDS) {
      Lead.copy(from, at, use, to, at);
      if (at > 0) {
        Lead.raise(from, at - Lead.WORDS, slowUse, to, at);
      }
      Lead.raise(openings, own, 0, to, at);
    }
    if (Lead.clash(to, startWords - Lead.WORDS, closings, own)) {
      return false;
    }
    for (int at = startWords; at < size(open); at += spanWords) {
      if (!carry(from, at, use, slowUse, own, to)) {
        return false;
      }
    }
    Hedge.Visit visit = hedge.visits[vertex];
    if (rides && closes != NO_PLACE) {
      close(to, size(closes), size(open));
    } else if (rides && opens != NO_PLACE) {
      int at = size(opens);
      System.arraycopy(to, at, to, at + spanWords, size(open) - at);
      open(to, at, vertex, visit.partner(), visit.longestRide());
    } else if (size(1) == startWords && opens == NO_PLACE && visit.job() != Hedge.NO_JOB) {
      for (int at = 0; at < startWords; at += Lead.WORDS) {
        Lead.forget(to, at, visit.job());
      }
    }
    return true;
  }

  private boolean carry(long[] from, int at, long use, long slowUse, int own, long[] to) {
    System.arraycopy(from, at, to, at, spanWords);
    if (from[at] == Lead.NONE) {
      return true;
    }
    for (int slow = 0; slow < layers; slow++) {
      long length = from[at + slow] + use;
      length = slow == 0 ? length : Math.max(length, from[at + slow - 1] + slowUse);
      to[at + slow] = length;
      int lead = at + layers + Lead.WORDS * slow;
      Lead.raise(closings, own, length, to, lead);
      if (length > 0 || Lead.clash(to, Lead.WORDS * (layers - 1 - slow), to, lead)) {
        return false;
      }
    }
    return true;
  }

  /** A chain from the end of another span may now go on back over this one. */
  private void close(long[] words, int closed, int end) {
    for (int at = startWords; at < end && words[closed] != Lead.NONE; at += spanWords) {
      for (int slow = 0; slow < layers && at != closed && words[at] != Lead.NONE; slow++) {
        for (int before = 0; before <= slow; before++) {
          Lead.raise(
              words,
              closed + layers + Lead.WORDS * (slow - before),
              words[at + before],
              words,
              at + layers + Lead.WORDS * slow);
        }
      }
    }
    System.arraycopy(words, closed + spanWords, words, closed, end - closed - spanWords);
  }

  /**
   * Whether a label leaves every way on that another at the same vertex has.
   *
   * @param open the numbers of its open requests, in order; the other has these and maybe more
   */
  public boolean dominates(long[] label, int[] open, long[] other, int[] otherOpen) {
    for (int at = 0; at < startWords; at += Lead.WORDS) {
      if (!Lead.isAtMost(label, at, other, at)) {
        return false;
      }
    }
    if (ridesAt > startWords && !isAsFree(label, startWords, other, startWords)) {
      return false;
    }
    for (int i = 0, j = 0; rides && i < open.length; i++, j++) {
      while (otherOpen[j] != open[i]) {
        j++;
      }
      if (!isAsFree(label, size(i), other, size(j))) {
        return false;
      }
    }
    return true;
  }

  private boolean isAsFree(long[] label, int at, long[] other, int otherAt) {
    for (int slow = 0; slow < layers; slow++) {
      int lead = layers + Lead.WORDS * slow;
      if (label[at + slow] > other[otherAt + slow]
          || !Lead.isAtMost(label, at + lead, other, otherAt + lead)) {
        return false;
      }
    }
    return true;
  }

  /**
   * False only if two labels of opposite directions at one vertex make no legal path. With delays
   * nothing is said, as both may have forgotten that they share a job.
   */
  public boolean mayJoin(long[] label, long[] opposite) {
    for (int at = 0; at < startWords && !delays; at += Lead.WORDS) {
      if (Lead.clash(label, at, opposite, startWords - Lead.WORDS - at)) {
        return false;
      }
    }
    return true;
  }
}
