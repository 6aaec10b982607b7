package dev.colonnade.network.internal;

/**
 * The rule that a path has a timetable whichever one job is delayed and whichever few arcs are
 * slow. It has windows and uses of its own, on a scale of its own, so restrictions of the graph
 * leave it as it is. A {@link Tracker} holds it exactly in labels.
 */
public final class Hedge implements PathRule {
  /** For a vertex whose job is never delayed. */
  public static final int NO_JOB = -1;

  final Visit[] visits;
  final long[][] uses;
  final long[][] extras;
  final int slowArcs;
  final long longestPath;
  private final Tracker ahead;

  /**
   * One vertex.
   *
   * @param job the same for the vertices whose windows move together
   * @param delayedReady the opening that the vertices of other jobs must allow for
   * @param partner the other end of its request, else the vertex itself
   * @param longestRide the limit of that request, else {@link Coupling#UNLIMITED}
   */
  public record Visit(
      long ready, long delayedReady, long due, int job, int partner, long longestRide) {}

  /**
   * The arrays become the hedge's own.
   *
   * @param visits by vertex
   * @param uses by tail, then head: the levels from one start to the next
   * @param extras likewise: what a slow arc adds
   * @param slowArcs the most on a path
   * @param longestPath the most levels from source to sink, or {@link Coupling#UNLIMITED}
   */
  public Hedge(Visit[] visits, long[][] uses, long[][] extras, int slowArcs, long longestPath) {
    this.visits = visits;
    this.uses = uses;
    this.extras = extras;
    this.slowArcs = slowArcs;
    this.longestPath = longestPath;
    ahead = new Tracker(this, true);
  }

  /** The rule as labels from the source, or from the sink, see it. */
  public Tracker tracker(boolean forward) {
    return forward ? ahead : new Tracker(this, false);
  }

  @Override
  public String name() {
    return "robustness";
  }

  @Override
  public boolean isHeldByLabels() {
    return true;
  }

  @Override
  public boolean allows(Path path) {
    long[] words = new long[ahead.size(path.length())];
    long[] next = new long[words.length];
    ahead.begin(words);
    int[] open = new int[path.length()];
    int count = 0;
    for (int i = 1; i < path.length(); i++) {
      int vertex = path.vertex(i);
      int partner = visits[vertex].partner;
      int closes = count - 1;
      while (closes >= 0 && open[closes] != partner) {
        closes--;
      }
      int opens = closes < 0 && partner != vertex ? count : Tracker.NO_PLACE;
      if (!ahead.extend(words, count, path.vertex(i - 1), vertex, opens, closes, next)) {
        return false;
      }
      if (closes >= 0) {
        count--;
        System.arraycopy(open, closes + 1, open, closes, count - closes);
      } else if (opens >= 0) {
        open[count++] = vertex;
      }
      long[] spare = words;
      words = next;
      next = spare;
    }
    return true;
  }
}
