package dev.colonnade.instances.schedule;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A node of a commodity's network.
 *
 * @param task what a path performs here; several nodes may have the same task
 * @param windows by resource; a resource that has none may be at any level from 0
 * @param span when the node's activity takes place, for timelines; it constrains nothing
 */
public record Node(
    String id, Optional<String> task, Map<String, Window> windows, Optional<Span> span) {
  /** The node at which every path starts. It need not be declared. */
  public static final String SOURCE = "source";

  /** The node at which every path ends. It need not be declared. */
  public static final String SINK = "sink";

  public Node {
    windows = Model.sorted(windows);
  }

  /** A path that arrives below {@code min} is lifted to it, and none may arrive above the max. */
  public record Window(long min, long max) {}

  /** A stretch of time, in any unit. */
  public record Span(double start, double end) {}

  /** A node with no task, window or span. */
  public static Node of(String id) {
    return new Node(id, Optional.empty(), Map.of(), Optional.empty());
  }

  /** This node, performing a task. */
  public Node performing(String taskId) {
    return new Node(id, Optional.of(taskId), windows, span);
  }

  /** This node with a window on a resource; {@link Long#MAX_VALUE} stands for no upper limit. */
  public Node window(String resource, long min, long max) {
    Map<String, Window> more = new TreeMap<>(windows);
    more.put(resource, new Window(min, max));
    return new Node(id, task, more, span);
  }

  /** This node with a span. */
  public Node during(double start, double end) {
    return new Node(id, task, windows, Optional.of(new Span(start, end)));
  }
}
