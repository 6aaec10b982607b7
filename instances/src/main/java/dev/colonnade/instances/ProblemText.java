package dev.colonnade.instances;

import static dev.colonnade.instances.internal.json.JsonLine.number;
import static dev.colonnade.instances.internal.json.JsonLine.quote;

import dev.colonnade.instances.internal.json.JsonLine;
import dev.colonnade.instances.internal.json.PartWriter;
import dev.colonnade.instances.internal.json.ProblemJson;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem as JSON. Matrices are written as they were given, unrounded and with the rows of
 * places that may yet be added.
 */
final class ProblemText {
  private final StringBuilder text = new StringBuilder("{\n  \"formatVersion\": ");

  private ProblemText() {}

  static String json(Problem problem, String name) {
    return new ProblemText().write(problem, name);
  }

  private String write(Problem problem, String name) {
    PartWriter parts = new PartWriter(problem);
    Sites sites = problem.sites();
    text.append(ProblemJson.FORMAT_VERSION);
    field(!name.isEmpty(), "name", quote(name));
    field(true, "objective", quote(ProblemJson.word(problem.objective())));
    field(true, "rounding", quote(ProblemJson.word(problem.rounding())));
    field(problem.isGeographic(), "geographic", "true");
    field(problem.speed() != 1, "speed", number(problem.speed()));
    field(problem.hasClockTimes(), "clockTimes", "true");
    field(true, "depots", list(problem.depots(), parts::depot));
    field(true, "vehicles", list(problem.vehicleTypes(), t -> vehicles(parts, t, sites)));
    field(true, "customers", list(problem.customers(), parts::customer));
    field(!problem.requests().isEmpty(), "requests", list(problem.requests(), parts::request));
    field(!problem.rules().isEmpty(), "rules", list(problem.rules(), PartWriter::rule));
    field(sites.distances != null, "distances", matrix(sites.distances));
    field(sites.times != null, "travelTimes", matrix(sites.times));
    return text.append("\n}\n").toString();
  }

  private void field(boolean wanted, String name, String json) {
    if (wanted) {
      text.append(",\n  \"").append(name).append("\": ").append(json);
    }
  }

  private static <T> String list(List<T> items, Function<T, JsonLine> writer) {
    StringJoiner list = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    items.forEach(item -> list.add(writer.apply(item).toString()));
    return list.toString();
  }

  private static JsonLine vehicles(PartWriter parts, VehicleType type, Sites sites) {
    JsonLine json = parts.vehicles(type);
    Roads roads = type.roads();
    if (!Objects.equals(roads.givenDistances, sites.distances)) {
      json.put("distances", matrix(roads.givenDistances));
    }
    if (!Objects.equals(roads.givenTimes, sites.times)) {
      json.put("travelTimes", matrix(roads.givenTimes));
    }
    return json;
  }

  private static String matrix(@Nullable Matrix matrix) {
    if (matrix == null) {
      return "null";
    }
    StringBuilder json = new StringBuilder("{\"ids\": ").append(JsonLine.texts(matrix.ids()));
    json.append(", \"rows\": [");
    int size = matrix.ids().size();
    for (int from = 0; from < size; from++) {
      json.append(from == 0 ? "\n    [" : ",\n    [");
      for (int to = 0; to < size; to++) {
        json.append(to == 0 ? "" : ", ").append(number(matrix.entry(from, to)));
      }
      json.append(']');
    }
    return json.append("]}").toString();
  }
}
