package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Window;
import java.util.List;

/**
 * The vertices of the vehicle types' graphs. A stop is the vertex of its own number, with its first
 * window. Further windows are vertices after those of all customers, and push back the sink.
 */
final class Layout {
  private final List<Customer> customers;
  private final int[] stops;
  private final int[] windows;

  /** By stop: the vertex of its second window, which those of the later ones follow. */
  private final int[] seconds;

  /** Where time cannot matter, any customer can wait for its last window, and one vertex serves. */
  Layout(List<Customer> customers, boolean timed) {
    this.customers = customers;
    int count = customers.size() + 2;
    seconds = new int[count];
    for (int stop = 1; stop <= customers.size(); stop++) {
      seconds[stop] = count - 1;
      count += timed ? customers.get(stop - 1).windows().size() - 1 : 0;
    }
    seconds[customers.size() + 1] = count - 1;
    stops = new int[count];
    windows = new int[count];
    for (int stop = 1; stop <= customers.size(); stop++) {
      for (int window = 0; window < windowCount(stop); window++) {
        stops[vertex(stop, window)] = stop;
        windows[vertex(stop, window)] = window;
      }
    }
    stops[count - 1] = customers.size() + 1;
  }

  int sink() {
    return stops.length - 1;
  }

  boolean hasChoices() {
    return stops.length > seconds.length;
  }

  int stop(int vertex) {
    return stops[vertex];
  }

  /** Here and below, stops and vertices are those of customers. */
  int windowCount(int stop) {
    return 1 + seconds[stop + 1] - seconds[stop];
  }

  int vertex(int stop, int window) {
    return window == 0 ? stop : seconds[stop] + window - 1;
  }

  Window window(int vertex) {
    return customers.get(stops[vertex] - 1).windows().get(windows[vertex]);
  }

  /** The vertex of a stop whose window is the nearest to a time. */
  int vertexAt(int stop, double start) {
    int window = 0;
    while (window + 1 < windowCount(stop)
        && window(vertex(stop, window + 1)).ready() - start
            < start - window(vertex(stop, window)).due()) {
      window++;
    }
    return vertex(stop, window);
  }
}
