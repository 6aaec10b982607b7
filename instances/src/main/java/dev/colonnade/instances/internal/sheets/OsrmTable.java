package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Limits;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A saved reply of OSRM's table service, for the stops in their order.
 *
 * @param kilometres null unless the request asked for distances
 */
record OsrmTable(double @Nullable [][] kilometres, double @Nullable [][] minutes) {
  static OsrmTable read(Source source, int stops) {
    JsonValue reply = JsonValue.parse(source);
    if (reply.has("code") && !reply.field("code").text().equals("Ok")) {
      throw reply
          .field("code")
          .error(
              "OSRM has answered " + Line.quote(reply.field("code").text()),
              "save a reply with the code \"Ok\"");
    }
    if (!reply.has("durations") && !reply.has("distances")) {
      throw reply.error(
          "the JSON has neither durations nor distances", "save a reply of OSRM's table service");
    }
    return new OsrmTable(
        matrix(reply, "distances", stops, 1000), matrix(reply, "durations", stops, 60));
  }

  private static double @Nullable [][] matrix(JsonValue reply, String field, int stops, int unit) {
    if (!reply.has(field)) {
      return null;
    }
    JsonValue json = reply.field(field);
    if (json.items().size() != stops) {
      throw json.error(
          "there are " + json.items().size() + " rows for " + stops + " stops",
          "ask OSRM for every row of the spreadsheet, depots too, in the same order");
    }
    json.blame(() -> Limits.requireRoom(2, stops));
    double[][] matrix = json.square();
    for (double[] row : matrix) {
      Arrays.setAll(row, to -> row[to] / unit);
    }
    return matrix;
  }
}
