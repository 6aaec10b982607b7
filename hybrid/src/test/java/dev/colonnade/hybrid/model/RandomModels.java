package dev.colonnade.hybrid.model;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Small models with every feature: demands, cycles, parallel arcs, links, negative costs, rules.
 */
final class RandomModels {
  private final SplittableRandom random;
  private final int tasks;
  private final int resources;
  private final int links;
  private final boolean negative;

  private RandomModels(long seed) {
    random = new SplittableRandom(seed);
    tasks = random.nextInt(2, 7);
    resources = random.nextInt(3);
    links = random.nextInt(3);
    negative = random.nextInt(5) == 0;
  }

  static Model of(long seed) {
    return new RandomModels(seed).model();
  }

  private Model model() {
    Model.Builder model = Model.builder();
    int variety = random.nextInt(3) == 0 ? 2 : random.nextInt(3, 9);
    for (int t = 0; t < tasks; t++) {
      switch (variety == 8 ? 2 : random.nextInt(variety)) {
        case 0 -> model.taskAtLeast("t" + t, random.nextInt(3));
        case 1 -> model.taskExactly("t" + t, random.nextInt(8) == 0 ? 0 : 2);
        default -> model.task("t" + t);
      }
    }
    for (int r = 0; r < resources; r++) {
      model.resource("r" + r);
    }
    for (int l = 0; l < links; l++) {
      int limit = random.nextInt(-1, 5);
      model.link(
          switch (random.nextInt(3)) {
            case 0 -> Link.atMost("l" + l, limit);
            case 1 -> Link.atLeast("l" + l, limit);
            default -> new Link("l" + l, limit, limit + random.nextInt(2));
          });
    }
    for (int k = random.nextInt(1, 3); k > 0; k--) {
      model.commodity("k" + k, this::network);
    }
    for (int count = random.nextInt(-2, 3); count > 0; count--) {
      model.rule(rule());
    }
    return model.build();
  }

  private void network(Commodity.Builder commodity) {
    commodity.minPaths(random.nextInt(6) == 0 ? 1 : 0).maxPaths(random.nextInt(2, 5));
    commodity.fixedCost(random.nextBoolean() ? 0 : random.nextInt(60) / 2.0);
    if (links > 0 && random.nextBoolean()) {
      commodity.link("l0", random.nextInt(-1, 3));
    }
    int nodes = tasks + random.nextInt(3);
    int shift = random.nextInt(nodes);
    for (int n = 0; n < nodes; n++) {
      int role = (n + shift) % nodes;
      Node node = Node.of("n" + n);
      if (role < tasks || random.nextInt(3) == 0) {
        node = node.performing("t" + (role < tasks ? role : random.nextInt(tasks)));
      }
      if (resources > 0 && random.nextInt(4) == 0) {
        int min = random.nextInt(4);
        node = node.window("r0", min, min + random.nextInt(2, 9));
      }
      commodity.node(node);
    }
    Node sink = Node.of(Node.SINK);
    for (int r = 0; r < resources; r++) {
      sink = sink.window("r" + r, 0, random.nextInt(4, 11));
    }
    commodity.node(sink);
    boolean cyclic = random.nextInt(3) == 0;
    for (int n = 0; n < nodes; n++) {
      arcs(commodity, Node.SOURCE, "n" + n, n == 0 ? 1 : 0.7);
      arcs(commodity, "n" + n, Node.SINK, n == nodes - 1 ? 1 : 0.7);
      for (int m = cyclic ? 0 : n; m < nodes; m++) {
        arcs(commodity, "n" + n, "n" + m, m == n ? 0 : cyclic ? 0.3 : 0.55);
      }
    }
    arcs(commodity, Node.SOURCE, Node.SINK, 0.15);
  }

  private void arcs(Commodity.Builder commodity, String from, String to, double chance) {
    for (double left = chance; random.nextDouble() < left; left = 0.12) {
      Arc arc =
          Arc.of(
              from,
              to,
              random.nextInt(negative ? -6 : 0, 15),
              random.longs(resources, 0, 4).toArray());
      for (int l = 0; l < links; l++) {
        arc = random.nextInt(4) == 0 ? arc.link("l" + l, random.nextInt(-2, 4)) : arc;
      }
      commodity.arc(arc);
    }
  }

  private Rule rule() {
    int first = random.nextInt(tasks);
    String a = "t" + first;
    String b = "t" + (first + random.nextInt(1, tasks)) % tasks;
    return switch (random.nextInt(10)) {
      case 0 -> Rule.apart(a, b);
      case 1 -> Rule.together(a, b);
      case 2 -> Rule.before(a, b);
      case 3 -> Rule.notInSequence(a, b);
      case 4 -> Rule.first(a);
      case 5 -> Rule.last(a);
      case 6 -> Rule.maxStops(random.nextInt(2, 4));
      case 7 -> Rule.atMost(1, a, b);
      case 8 -> Rule.pattern("[^x]+ | x . | . x .*", Map.of("x", List.of(a)));
      default -> Rule.predicate("not three", route -> route.stops().size() != 3);
    };
  }
}
