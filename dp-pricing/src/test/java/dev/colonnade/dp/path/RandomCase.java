package dev.colonnade.dp.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A small seeded problem in whole numbers, and the definition of its paths, written out plainly.
 */
final class RandomCase {
  /** What a case has besides costs of both signs, parallel arcs, loops and windows. */
  enum Feature {
    ELEMENTARY,
    CYCLE_FREE,
    NG,
    FORBIDDEN,
    PAIRING,
    ANTI_PAIRING,
    PRECEDENCE,
    FOLLOWER,
    NO_WAITING,
    NEGATIVE_USES,
    MONOTONE_FUNCTION,
    WILD_FUNCTION,
    COST_FUNCTION,
    UNLIMITED_RESOURCE,
    POSITIVE_COSTS,
    TENTHS
  }

  /** A whole or partial path: cost and the two resources at its end. */
  record Walk(List<Integer> vertices, List<Integer> arcs, int cost, int a, int b) {}

  private static final int OPEN = 1_000_000;

  final PathProblem<Integer> problem;

  /** The problem's numbers are those here, divided by this. */
  final double unit;

  private final Set<Feature> features;
  private final int size;
  private final List<int[]> arcs = new ArrayList<>();
  private final int[][] lower;
  private final int[][] upper;
  private final int cycleFree;
  private final boolean wildCost;
  private final List<List<Integer>> remembered = new ArrayList<>();
  private final List<List<Integer>> forbidden = new ArrayList<>();
  private final Map<Feature, List<int[]>> pairs = new LinkedHashMap<>();

  /** With {@code endless}, cycles may use nothing; else every arc uses some of resource a. */
  RandomCase(long seed, Set<Feature> features, boolean endless) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.features = features;
    size = 3 + random.nextInt(endless ? 3 : 5);
    unit = has(Feature.TENTHS) ? 10 : 1;
    cycleFree = has(Feature.CYCLE_FREE) ? 1 + random.nextInt(endless ? 3 : 4) : 0;
    wildCost = random.nextBoolean();
    PathProblem.Builder<Integer> builder = PathProblem.between(0, size - 1).resource("a");
    if (has(Feature.NO_WAITING)) {
      builder.resourceWithoutWaiting("b");
    } else {
      builder.resource("b");
    }
    for (int i = size * (2 + random.nextInt(endless ? 1 : 3)); i > 0; i--) {
      int cost = random.nextInt(12) - (has(Feature.POSITIVE_COSTS) ? 0 : 5);
      int a = endless ? random.nextInt(4) / 3 : 1 + random.nextInt(2);
      int b = random.nextInt(endless ? 2 : 4) - (has(Feature.NEGATIVE_USES) ? 2 : 0);
      int[] arc = {random.nextInt(size), random.nextInt(size), cost, a, b};
      arcs.add(arc);
      builder.arc(arc[0], arc[1], cost / unit, a / unit, b / unit);
    }
    lower = new int[2][size];
    upper = new int[2][size];
    for (int v = 0; v < size; v++) {
      builder.vertex(v);
      lower[0][v] = random.nextInt(4) == 0 ? random.nextInt(3) : -OPEN;
      upper[0][v] = endless ? random.nextBoolean() ? OPEN : 2 : 6 + random.nextInt(4);
      boolean open = has(Feature.UNLIMITED_RESOURCE) || random.nextInt(3) == 0;
      lower[1][v] = v > 0 && random.nextInt(3) == 0 ? random.nextInt(5) - 1 : -OPEN;
      upper[1][v] = open ? OPEN : 3 + random.nextInt(endless ? 2 : 9);
      builder.window(v, "a", end(lower[0][v]), end(upper[0][v]));
      builder.window(v, "b", end(lower[1][v]), end(upper[1][v]));
    }
    addRules(builder, random);
    addFunctions(builder);
    problem = builder.build();
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private double end(int limit) {
    return Math.abs(limit) == OPEN ? limit * Double.POSITIVE_INFINITY : limit / unit;
  }

  private void addRules(PathProblem.Builder<Integer> builder, Random random) {
    if (has(Feature.ELEMENTARY)) {
      builder.elementary();
    }
    if (cycleFree > 0) {
      builder.withoutCyclesUpTo(cycleFree);
    }
    for (int v = 0; v < size && has(Feature.NG); v++) {
      remembered.add(random.ints(random.nextInt(4), 0, size).boxed().toList());
      builder.neighbourhood(v, remembered.get(v));
    }
    for (int i = 0; i < 6 && has(Feature.FORBIDDEN); i++) {
      forbidden.add(random.ints(i == 0 ? 2 : 3 + i / 4, 0, size).boxed().toList());
      builder.forbid(forbidden.get(i));
    }
    addPairs(Feature.PAIRING, builder::pairing, random);
    addPairs(Feature.ANTI_PAIRING, builder::antiPairing, random);
    addPairs(Feature.PRECEDENCE, builder::precedence, random);
    addPairs(Feature.FOLLOWER, builder::follower, random);
  }

  private void addPairs(Feature kind, BiConsumer<Integer, Integer> rule, Random random) {
    pairs.put(kind, new ArrayList<>());
    for (int i = has(kind) ? 1 + random.nextInt(2) : 0; i > 0; i--) {
      int[] pair = random.ints(0, size).distinct().limit(2).toArray();
      pairs.get(kind).add(pair);
      rule.accept(pair[0], pair[1]);
    }
  }

  private void addFunctions(PathProblem.Builder<Integer> builder) {
    ToDoubleBiFunction<Arc<Integer>, double[]> b =
        (arc, in) -> end(nextB(arcs.get(arc.index()), whole(in[1]), whole(in[0])));
    if (has(Feature.WILD_FUNCTION)) {
      builder.extension("b", Extension.of(b, "b", "a"));
    } else if (has(Feature.MONOTONE_FUNCTION)) {
      builder.extension("b", Extension.monotone(b, "b", "a"));
    }
    ToDoubleBiFunction<Arc<Integer>, double[]> cost =
        (arc, in) -> cost(arcs.get(arc.index()), whole(in[0])) / unit;
    if (has(Feature.COST_FUNCTION)) {
      builder.cost(wildCost ? Extension.of(cost, "b") : Extension.monotone(cost, "b"));
    }
  }

  int whole(double number) {
    return (int) Math.round(number * unit);
  }

  private int nextB(int[] arc, int a, int b) {
    if (has(Feature.WILD_FUNCTION)) {
      return a + b == 5 ? OPEN : Math.floorMod(3 * b + a + arc[4], 7);
    }
    return has(Feature.MONOTONE_FUNCTION) ? Math.max(b + arc[4], a - 1) : b + arc[4];
  }

  private int cost(int[] arc, int b) {
    int extra = wildCost ? Math.abs(b - 3) : Math.max(0, b - 2);
    return arc[2] + (has(Feature.COST_FUNCTION) ? extra : 0);
  }

  private Walk start() {
    return new Walk(List.of(0), List.of(), 0, Math.max(0, lower[0][0]), 0);
  }

  /** The walk one arc on, or null if it breaks a window or a rule for good. */
  private Walk extend(Walk walk, int number) {
    int[] arc = arcs.get(number);
    int v = arc[1];
    if (arc[0] != walk.vertices.get(walk.arcs.size())) {
      return null;
    }
    int a = Math.max(walk.a + arc[3], lower[0][v]);
    int b = nextB(arc, walk.a, walk.b);
    if (b == OPEN || (b < lower[1][v] && has(Feature.NO_WAITING))) {
      return null;
    }
    b = Math.max(b, lower[1][v]);
    if (a > upper[0][v] || b > upper[1][v] || !mayVisit(walk.vertices, v)) {
      return null;
    }
    return new Walk(
        with(walk.vertices, v), with(walk.arcs, number), walk.cost + cost(arc, walk.b), a, b);
  }

  private static List<Integer> with(List<Integer> list, int last) {
    List<Integer> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  private boolean mayVisit(List<Integer> past, int v) {
    int last = past.lastIndexOf(v);
    if (last >= 0 && (has(Feature.ELEMENTARY) || past.size() - last <= cycleFree)) {
      return false;
    }
    if (remembers(past, v)) {
      return false;
    }
    int tail = past.get(past.size() - 1);
    return forbidden.stream().allMatch(f -> Collections.indexOfSubList(with(past, v), f) < 0)
        && pairs.get(Feature.PRECEDENCE).stream().noneMatch(p -> p[0] == v && past.contains(p[1]))
        && pairs.get(Feature.FOLLOWER).stream().allMatch(p -> (p[0] == tail) == (p[1] == v));
  }

  private boolean remembers(List<Integer> past, int v) {
    int last = past.lastIndexOf(v);
    return has(Feature.NG)
        && last >= 0
        && past.stream().skip(last + 1).allMatch(u -> remembered.get(u).contains(v));
  }

  private boolean isWhole(Walk walk) {
    List<Integer> on = walk.vertices;
    return on.get(walk.arcs.size()) == size - 1
        && pairs.get(Feature.PAIRING).stream().allMatch(p -> on.contains(p[0]) == on.contains(p[1]))
        && pairs.get(Feature.ANTI_PAIRING).stream()
            .noneMatch(p -> on.contains(p[0]) && on.contains(p[1]))
        && pairs.get(Feature.FOLLOWER).stream().noneMatch(p -> p[0] == size - 1 || p[1] == 0);
  }

  /** The walk along these arcs, or null unless it is a feasible path. */
  Walk follow(List<Integer> numbers) {
    Walk walk = start();
    for (int i = 0; i < numbers.size() && walk != null; i++) {
      walk = extend(walk, numbers.get(i));
    }
    return walk != null && isWhole(walk) ? walk : null;
  }

  /** All feasible paths of a case that is not endless. */
  List<Walk> all() {
    List<Walk> walks = new ArrayList<>(List.of(start()));
    for (int i = 0; i < walks.size(); i++) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        Optional.ofNullable(extend(walks.get(i), arc)).ifPresent(walks::add);
      }
    }
    return walks.stream().filter(this::isWhole).toList();
  }

  /**
   * The least cost of an endless case, which may be infinite either way: Bellman and Ford's method
   * on the graph of all states from which a path can be finished.
   */
  double leastCost() {
    List<Walk> states = new ArrayList<>(List.of(start()));
    Map<Object, Integer> numbers = new HashMap<>(Map.of(state(start()), 0));
    List<int[]> moves = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        Walk next = extend(states.get(i), arc);
        if (next != null) {
          int j = numbers.computeIfAbsent(state(next), unused -> states.size());
          if (j == states.size()) {
            states.add(next);
          }
          moves.add(new int[] {i, j, arcs.get(arc)[2]});
        }
      }
    }
    double[] rest =
        states.stream().mapToDouble(w -> isWhole(w) ? 0 : Double.POSITIVE_INFINITY).toArray();
    for (int round = 0; round <= states.size(); round++) {
      boolean changed = false;
      for (int[] move : moves) {
        changed |= move[2] + rest[move[1]] < rest[move[0]];
        rest[move[0]] = Math.min(rest[move[0]], move[2] + rest[move[1]]);
      }
      if (!changed) {
        return rest[0];
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** All on which the future of a walk depends; no finite limit of an endless case is above 4. */
  private Object state(Walk walk) {
    List<Integer> on = walk.vertices;
    int recent = Math.max(has(Feature.FORBIDDEN) ? 3 : 1, cycleFree);
    return List.of(
        on.subList(Math.max(0, on.size() - recent), on.size()),
        Set.copyOf(on),
        IntStream.range(0, size).filter(v -> remembers(on, v)).boxed().toList(),
        Math.min(walk.a, 5),
        Math.min(walk.b, 5));
  }
}
