package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.instances.internal.formats.JsonFile;
import dev.colonnade.instances.internal.formats.JsonText;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Recorded duals as JSON, in the user's unit of cost. */
public final class DualFiles {
  /** Larger duals come from no run, and would overflow when summed. */
  private static final double LARGEST = 1e100;

  private DualFiles() {}

  public static String text(List<Duals> rounds, Network network, double scale) {
    return JsonText.file()
            .put("network", digest(network))
            .lines(
                "rounds",
                rounds,
                duals ->
                    new JsonText()
                        .put("costWeight", duals.costWeight())
                        .put("customers", unscaled(duals.tasks(), scale))
                        .put("vehicles", unscaled(duals.vehicles(), scale)))
        + "\n";
  }

  private static List<Double> unscaled(double[] values, double scale) {
    return Arrays.stream(values).mapToObj(value -> value / scale).toList();
  }

  /** Refuses a file that was recorded for another network. */
  public static List<Duals> read(Source source, Network network, double scale) {
    return JsonFile.read(
        source,
        file -> {
          file.allow(List.of("formatVersion", "network", "rounds"));
          if (!file.field("network").text().equals(digest(network))) {
            throw file.field("network")
                .error(
                    "the duals were recorded for another problem",
                    "give the same file and options, or record them again");
          }
          return JsonFile.list(file.field("rounds"), round -> duals(round, network, scale));
        });
  }

  private static Duals duals(JsonValue round, Network network, double scale) {
    round.allow(List.of("costWeight", "customers", "vehicles"));
    double weight = round.field("costWeight").number();
    if (weight != 0 && weight != 1) {
      throw round
          .field("costWeight")
          .error("the weight is " + weight, "give 1, or 0 for a round of phase one");
    }
    return new Duals(
        weight,
        scaled(round.field("customers"), network.taskCount(), scale),
        scaled(round.field("vehicles"), network.commodities().size(), scale),
        List.of());
  }

  private static double[] scaled(JsonValue list, int size, double scale) {
    double[] values = list.items().stream().mapToDouble(item -> item.number() * scale).toArray();
    if (values.length != size) {
      throw list.error("the list has " + values.length + " duals", "give " + size);
    }
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) <= LARGEST)) {
      throw list.error("a dual is too large", "record the duals again");
    }
    return values;
  }

  /** Tells networks apart by their arcs, windows and fleets. */
  private static String digest(Network network) {
    Hasher hasher = new Hasher();
    for (Commodity commodity : network.commodities()) {
      Graph graph = commodity.graph();
      hasher.add(commodity.maxVehicles());
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        hasher.add(graph.tail(arc));
        hasher.add(graph.head(arc));
        hasher.add(Double.doubleToLongBits(graph.cost(arc)));
        for (int r = 0; r < graph.resourceCount(); r++) {
          hasher.add(graph.use(r, arc));
          hasher.add(graph.lower(r, graph.head(arc)));
          hasher.add(graph.upper(r, graph.head(arc)));
        }
      }
    }
    return HexFormat.of().toHexDigits(hasher.hash);
  }

  /** Guards against mistakes, not against forgery. */
  private static final class Hasher {
    private long hash = 1;

    void add(long value) {
      hash = (hash + value) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
  }
}
