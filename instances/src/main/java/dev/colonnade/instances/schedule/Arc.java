package dev.colonnade.instances.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An arc of a commodity's network. Several may join the same two nodes.
 *
 * @param cost of either sign
 * @param uses what it adds to each resource, in the model's order; empty for nothing at all
 * @param links by linking constraint, what each path along the arc adds to it, of either sign
 */
public record Arc(
    String from, String to, double cost, List<Long> uses, Map<String, Integer> links) {

  public Arc {
    uses = List.copyOf(uses);
    links = Model.sorted(links);
  }

  /** An arc that counts in no linking constraint. */
  public static Arc of(String from, String to, double cost, long... uses) {
    return new Arc(from, to, cost, Arrays.stream(uses).boxed().toList(), Map.of());
  }

  /** This arc with a coefficient in a linking constraint. */
  public Arc link(String link, int coefficient) {
    Map<String, Integer> more = new TreeMap<>(links);
    more.put(link, coefficient);
    return new Arc(from, to, cost, uses, more);
  }

  /** What the arc adds to the resource of this index. */
  public long use(int resource) {
    return uses.isEmpty() ? 0 : uses.get(resource);
  }
}
