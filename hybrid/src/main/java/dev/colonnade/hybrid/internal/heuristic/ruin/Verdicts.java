package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import java.util.Arrays;

/**
 * Asks the opaque rules, and remembers their answers in bounded memory. A route's key is a sum over
 * its arcs, so the key after an insertion takes constant time. Keys alone only steer the search: a
 * route counts as legal only if its very vertices were allowed.
 */
final class Verdicts {
  enum Verdict {
    UNKNOWN,
    ALLOWED,
    REFUSED
  }

  /** What a call of a rule is charged, whatever it takes. */
  private static final int CALL_WORK = 10_000;

  private static final int CELLS = 1 << 17;

  /** When the allowed routes hold more vertices than this, all is forgotten. */
  private static final int MOST_VERTICES = 1 << 21;

  private static final int[] NO_ROUTE = {};

  private final Network network;
  private final Draft draft;
  private final Watch watch;
  private final long[] keys;

  /** By cell: the vertices of an allowed route and then its fleet, or none for a refused one. */
  private final int[][] allowed;

  private int vertexCount;

  Verdicts(Network network, Terrain terrain, Draft draft, Watch watch) {
    this.network = network;
    this.draft = draft;
    this.watch = watch;
    keys = new long[terrain.hasOpaque ? CELLS : 0];
    allowed = new int[keys.length][];
    Arrays.fill(allowed, NO_ROUTE);
  }

  /** The key of a route that was looked up, once a vertex is in one of its gaps. */
  static long keyWith(Route route, long key, int vertex, int gap) {
    int tail = route.vertices[gap];
    int head = route.vertices[gap + 1];
    return key - arcKey(tail, head) + arcKey(tail, vertex) + arcKey(vertex, head);
  }

  private static long arcKey(int tail, int head) {
    return Dice.scramble((long) tail << Integer.SIZE | head);
  }

  /** What is remembered under a key; good for steering only. */
  Verdict guess(long key) {
    int cell = cell(key);
    if (keys[cell] != key) {
      return Verdict.UNKNOWN;
    }
    return allowed[cell].length == 0 ? Verdict.REFUSED : Verdict.ALLOWED;
  }

  /** Gives the trace of a closed route its key, and its verdict if that is remembered. */
  void lookUp(Route route, Trace trace) {
    long key = Dice.scramble(-1L - route.fleet.index);
    for (int gap = 0; gap <= route.size; gap++) {
      key += arcKey(route.vertices[gap], route.vertices[gap + 1]);
    }
    trace.key = key;
    Verdict verdict = guess(key);
    int[] known = allowed[cell(key)];
    int length = route.size + 2;
    boolean isSame =
        known.length == length + 1
            && known[length] == route.fleet.index
            && Arrays.equals(known, 0, length, route.vertices, 0, length);
    trace.verdict = verdict == Verdict.ALLOWED && !isSame ? Verdict.UNKNOWN : verdict;
    draft.work += 40 + 3L * length;
  }

  /** Asks the rules about a route that was looked up in vain. Their exceptions pass through. */
  void ask(Route route, Trace trace) {
    int length = route.size + 2;
    boolean allows = allows(network.path(route.fleet.index, Arrays.copyOf(route.vertices, length)));
    if (vertexCount > MOST_VERTICES) {
      Arrays.fill(keys, 0);
      Arrays.fill(allowed, NO_ROUTE);
      vertexCount = 0;
    }
    int[] kept = NO_ROUTE;
    if (allows) {
      kept = Arrays.copyOf(route.vertices, length + 1);
      kept[length] = route.fleet.index;
    }
    int cell = cell(trace.key);
    vertexCount += kept.length - allowed[cell].length;
    keys[cell] = trace.key;
    allowed[cell] = kept;
    trace.verdict = allows ? Verdict.ALLOWED : Verdict.REFUSED;
  }

  private boolean allows(Path path) {
    for (PathRule rule : network.graph(path.commodity()).rules().opaque()) {
      watch.look();
      draft.work += CALL_WORK;
      if (!rule.allows(path)) {
        return false;
      }
    }
    return true;
  }

  private static int cell(long key) {
    return (int) key & (CELLS - 1);
  }
}
