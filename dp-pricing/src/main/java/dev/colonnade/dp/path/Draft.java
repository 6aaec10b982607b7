package dev.colonnade.dp.path;

import dev.colonnade.dp.path.internal.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem as its builder collects it, in the user's vertices, names and numbers. */
final class Draft<V> {
  /** A window at one vertex, or at all if that is null. */
  record Window<V>(@Nullable V vertex, String resource, double lower, double upper) {}

  final V source;
  final V sink;
  final Map<V, Integer> vertices = new LinkedHashMap<>();
  final List<Arc<V>> arcs = new ArrayList<>();
  final List<String> resources = new ArrayList<>();
  final Set<String> withoutWaiting = new HashSet<>();
  final List<Window<V>> windows = new ArrayList<>();
  final Map<String, Extension<V>> extensions = new LinkedHashMap<>();
  final Map<V, List<V>> neighbours = new LinkedHashMap<>();
  final List<List<V>> forbidden = new ArrayList<>();
  final List<List<V>> pairings = new ArrayList<>();
  final List<List<V>> antiPairings = new ArrayList<>();
  final List<List<V>> precedences = new ArrayList<>();
  final List<List<V>> followers = new ArrayList<>();
  @Nullable Extension<V> cost;
  boolean elementary;
  int cycleFree;

  Draft(V source, V sink) {
    this.source = source;
    this.sink = sink;
    add(source);
    add(sink);
  }

  void add(V vertex) {
    vertices.putIfAbsent(Objects.requireNonNull(vertex), vertices.size());
  }

  int number(V vertex) {
    Integer number = vertices.get(vertex);
    if (number == null) {
      throw new IllegalArgumentException(
          "the vertex " + vertex + " is unknown; add it, or an arc that touches it");
    }
    return number;
  }

  Structure structure() {
    List<List<V>> remembered = new ArrayList<>();
    if (!neighbours.isEmpty()) {
      remembered.addAll(Collections.nCopies(vertices.size(), List.of()));
      neighbours.forEach((vertex, others) -> remembered.set(number(vertex), others));
    }
    return new Structure(
        elementary,
        cycleFree,
        numbers(remembered),
        numbers(forbidden),
        numbers(pairings),
        numbers(antiPairings),
        numbers(precedences),
        numbers(followers));
  }

  private List<int[]> numbers(List<List<V>> lists) {
    return lists.stream().map(list -> list.stream().mapToInt(this::number).toArray()).toList();
  }
}
