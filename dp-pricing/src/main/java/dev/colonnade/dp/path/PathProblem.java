package dev.colonnade.dp.path;

import dev.colonnade.dp.path.internal.Scale;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * A directed graph with costs, resources and rules, in which a path from the source to the sink is
 * sought. It is immutable. Unless a rule says otherwise, a path may visit any vertex many times,
 * the source and the sink included.
 *
 * @param <V> the vertices, which are told apart by {@code equals}
 */
public final class PathProblem<V> {
  final Encoding<V> encoding;

  private PathProblem(Draft<V> draft) {
    encoding = new Encoding<>(draft);
  }

  /** Starts a problem. For a round trip, split the vertex into a source and a sink. */
  public static <V> Builder<V> between(V source, V sink) {
    require(!source.equals(sink), "the source is also the sink; split it into two vertices");
    return new Builder<>(new Draft<>(source, sink));
  }

  /** The names of the resources, in the order of an arc's uses. */
  public List<String> resources() {
    return encoding.resources;
  }

  /** In the order in which they were added. */
  public List<Arc<V>> arcs() {
    return encoding.arcs;
  }

  static int indexOf(String resource, List<String> resources) {
    int index = resources.indexOf(resource);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the resource " + resource + " is unknown; use one of " + resources);
    }
    return index;
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  /**
   * Collects a problem in any order. A fault is an {@link IllegalArgumentException}, thrown at once
   * or, where later calls could still mend it, by {@link #build()}.
   */
  public static final class Builder<V> {
    private final Draft<V> draft;

    private Builder(Draft<V> draft) {
      this.draft = draft;
    }

    /**
     * Adds a resource that starts at 0 and grows by each arc's use. Like time, a value below a
     * window rises to the window's start.
     */
    public Builder<V> resource(String name) {
      require(
          !draft.resources.contains(Objects.requireNonNull(name)),
          "the resource " + name + " is there twice; give each its own name");
      draft.resources.add(name);
      return this;
    }

    /** Adds a resource for which a value below a window is infeasible. */
    public Builder<V> resourceWithoutWaiting(String name) {
      resource(name);
      draft.withoutWaiting.add(name);
      return this;
    }

    /** Adds a vertex. Those that an arc touches need not be added. */
    public Builder<V> vertex(V vertex) {
      draft.add(vertex);
      return this;
    }

    /** Adds an arc, with one use for each resource. Costs and uses may be negative. */
    public Builder<V> arc(V from, V to, double cost, double... uses) {
      Arc<V> arc = new Arc<>(draft.arcs.size(), from, to, cost, uses);
      boolean usable = Math.abs(cost) <= Scale.LARGEST;
      for (double use : uses) {
        usable &= Math.abs(use) <= Scale.LARGEST;
      }
      if (!usable) {
        throw new IllegalArgumentException(
            arc + " has a cost or use out of range; give numbers from -1e15 to 1e15");
      }
      draft.add(from);
      draft.add(to);
      draft.arcs.add(arc);
      return this;
    }

    /** Gives a resource a window at every vertex. Either end may be infinite. */
    public Builder<V> limit(String resource, double lower, double upper) {
      return add(new Draft.Window<>(null, resource, lower, upper));
    }

    /** Gives a resource a window at one vertex. A path must keep all windows that apply. */
    public Builder<V> window(V vertex, String resource, double lower, double upper) {
      return add(new Draft.Window<>(Objects.requireNonNull(vertex), resource, lower, upper));
    }

    private Builder<V> add(Draft.Window<V> window) {
      String name = "a window of " + window.resource();
      require(window.lower() <= window.upper(), name + " is empty; give the lower end first");
      require(
          (window.lower() == Double.NEGATIVE_INFINITY || Math.abs(window.lower()) <= Scale.LARGEST)
              && window.upper() >= -Scale.LARGEST,
          name + " is out of range; give numbers from -1e15 to 1e15, or leave that end open");
      draft.windows.add(window);
      return this;
    }

    /** Lets a function give a resource's value on arrival, to which the window then applies. */
    public Builder<V> extension(String resource, Extension<V> function) {
      draft.extensions.put(resource, Objects.requireNonNull(function));
      return this;
    }

    /** Lets a function give the cost of each arc. */
    public Builder<V> cost(Extension<V> function) {
      draft.cost = Objects.requireNonNull(function);
      return this;
    }

    /** No vertex is visited twice. */
    public Builder<V> elementary() {
      draft.elementary = true;
      return this;
    }

    /** No cycle has {@code arcs} arcs or fewer: 2 forbids going straight back. */
    public Builder<V> withoutCyclesUpTo(int arcs) {
      require(arcs >= 1, "a cycle has at least one arc; give 1 or more");
      draft.cycleFree = arcs;
      return this;
    }

    /**
     * Asks for ng paths, and sets what a vertex remembers besides itself. A path may return to a
     * vertex only after visiting one that does not remember it.
     */
    public Builder<V> neighbourhood(V vertex, Collection<? extends V> remembered) {
      draft.neighbours.put(Objects.requireNonNull(vertex), List.copyOf(remembered));
      return this;
    }

    /** No path visits these vertices one directly after another. */
    public Builder<V> forbid(List<? extends V> sequence) {
      require(sequence.size() >= 2, "a forbidden sub-path is too short; give two or more vertices");
      draft.forbidden.add(List.copyOf(sequence));
      return this;
    }

    /** A path visits both vertices or neither. */
    public Builder<V> pairing(V one, V other) {
      return pair(draft.pairings, one, other);
    }

    /** No path visits both vertices. */
    public Builder<V> antiPairing(V one, V other) {
      return pair(draft.antiPairings, one, other);
    }

    /** No visit to {@code first} comes after one to {@code second}. Either may be left out. */
    public Builder<V> precedence(V first, V second) {
      return pair(draft.precedences, first, second);
    }

    /** Directly after each {@code first} comes {@code second}, and it comes nowhere else. */
    public Builder<V> follower(V first, V second) {
      return pair(draft.followers, first, second);
    }

    private Builder<V> pair(List<List<V>> pairs, V one, V other) {
      require(!one.equals(other), "a pair names " + one + " twice; give two different vertices");
      pairs.add(List.of(one, other));
      return this;
    }

    public PathProblem<V> build() {
      return new PathProblem<>(draft);
    }
  }
}
