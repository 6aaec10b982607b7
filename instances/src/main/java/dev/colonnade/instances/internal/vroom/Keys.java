package dev.colonnade.instances.internal.vroom;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Line;
import java.util.List;

/** Reads the kinds of value that VROOM's objects share. */
final class Keys {
  /** The length of the first amount, which all must have. */
  private int dimensions = -1;

  /** Refuses unknown keys, and those of VROOM's that we cannot honour unless they are empty. */
  static void allow(JsonValue json, String honoured, String refused) {
    for (String key : refused.split(" ", -1)) {
      if (!key.isEmpty() && json.has(key) && !json.field(key).isEmpty()) {
        throw refusal(json, key, "");
      }
    }
    json.allow(List.of((honoured + " " + refused).trim().split(" ")));
  }

  static InputException refusal(JsonValue json, String key, String when) {
    return json.field(key)
        .error(
            "Colonnade cannot honour " + Line.quote(key) + when,
            "remove it if the plan may ignore it");
  }

  /** No amount at all where the key is absent. */
  double[] amount(JsonValue json, String key) {
    if (!json.has(key)) {
      return new double[0];
    }
    double[] amount = json.field(key).items().stream().mapToDouble(JsonValue::number).toArray();
    if (dimensions >= 0 && amount.length != dimensions) {
      throw json.field(key)
          .error(
              "the list has " + amount.length + " numbers where others have " + dimensions,
              "give every vehicle a capacity, and all amounts the same length");
    }
    dimensions = amount.length;
    return amount;
  }

  /** As {@link #amount}, but an absent capacity counts as one of no dimensions, as in VROOM. */
  double[] capacity(JsonValue vehicle) {
    if (!vehicle.has("capacity")) {
      if (dimensions > 0) {
        throw vehicle.error("the vehicle has no capacity, and others have", "give it one");
      }
      dimensions = 0;
    }
    return amount(vehicle, "capacity");
  }

  static List<String> skills(JsonValue json) {
    return json.has("skills")
        ? json.field("skills").items().stream().map(JsonValue::text).sorted().toList()
        : List.of();
  }

  static Window window(JsonValue json) {
    if (!json.isList() || json.items().size() != 2) {
      throw json.error("this is no time window", "write [start, end], in seconds");
    }
    return new Window(json.items().get(0).number(), json.items().get(1).number());
  }
}
