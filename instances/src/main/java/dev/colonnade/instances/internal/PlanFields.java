package dev.colonnade.instances.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.colonnade.instances.Plan;
import java.io.IOException;

/** The fields that a plan file and the result of a solve have in common. */
public final class PlanFields {
  /** The {@code formatVersion} that is written, and the newest that is read. */
  public static final int FORMAT_VERSION = 1;

  private PlanFields() {}

  /** Writes {@code routes} and {@code unserved} into the open object, without unknown figures. */
  public static void write(JsonGenerator json, Plan plan) throws IOException {
    json.writeArrayFieldStart("routes");
    for (Plan.Route route : plan.routes()) {
      json.writeStartObject();
      json.writeStringField("vehicle", route.vehicle());
      writeFigure(json, "cost", route.cost());
      writeFigure(json, "departure", route.departure());
      writeFigure(json, "return", route.returnTime());
      json.writeArrayFieldStart("stops");
      for (Plan.Stop stop : route.stops()) {
        json.writeStartObject();
        json.writeStringField("id", stop.id());
        writeFigure(json, "arrival", stop.arrival());
        writeFigure(json, "start", stop.start());
        writeFigure(json, "load", stop.load());
        if (stop.loads().size() > 1) {
          json.writeArrayFieldStart("loads");
          for (double load : stop.loads()) {
            json.writeNumber(Double.isNaN(load) ? "null" : Decimals.exact(load));
          }
          json.writeEndArray();
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      writeBreaks(json, route);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unserved");
    for (String id : plan.unserved()) {
      json.writeString(id);
    }
    json.writeEndArray();
  }

  private static void writeBreaks(JsonGenerator json, Plan.Route route) throws IOException {
    if (route.breaks().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("breaks");
    for (Plan.Break rest : route.breaks()) {
      json.writeStartObject();
      writeFigure(json, "start", rest.start());
      writeFigure(json, "end", rest.end());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a number with all its digits and no needless ones, or nothing for NaN. */
  public static void writeFigure(JsonGenerator json, String field, double value)
      throws IOException {
    if (!Double.isNaN(value)) {
      json.writeFieldName(field);
      json.writeNumber(Decimals.exact(value));
    }
  }
}
