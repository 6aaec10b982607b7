package dev.colonnade.instances;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.colonnade.instances.internal.PlanFields;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans as JSON. Unknown fields are skipped, so the whole result of a solve reads as a plan. */
final class PlanJson {
  private final Source source;

  /** For a route that names none; null where it must. */
  private final @Nullable String onlyVehicle;

  private final JsonParser json;

  private PlanJson(Source source, @Nullable String onlyVehicle, JsonParser json) {
    this.source = source;
    this.onlyVehicle = onlyVehicle;
    this.json = json;
  }

  static String write(Plan plan) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("formatVersion", PlanFields.FORMAT_VERSION);
      PlanFields.writeFigure(json, "objective", plan.cost());
      PlanFields.write(json, plan);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  static Plan read(Source source, @Nullable String onlyVehicle) {
    if (!source.isUnicode()) {
      throw source.error(1, "", "the JSON is not valid Unicode", "save it whole, as UTF-8");
    }
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      return new PlanJson(source, onlyVehicle, json).readFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Plan readFile() throws IOException {
    try {
      json.nextToken();
      Plan plan = readPlan();
      if (json.nextToken() != null) {
        throw error("", "text follows the plan", "keep one JSON object in a file");
      }
      return plan;
    } catch (JsonProcessingException e) {
      throw JsonValue.faulty(source, json, e);
    }
  }

  private Plan readPlan() throws IOException {
    require(JsonToken.START_OBJECT, "", "an object with the field \"routes\"");
    List<Plan.Route> routes = null;
    List<String> unserved = new ArrayList<>();
    double cost = Double.NaN;
    while (nextField()) {
      switch (json.currentName()) {
        case "formatVersion" -> readVersion();
        case "objective" -> cost = readFigure("objective");
        case "routes" -> {
          require(JsonToken.START_ARRAY, "routes", "a list of routes");
          routes = new ArrayList<>();
          while (json.nextToken() != JsonToken.END_ARRAY) {
            routes.add(readRoute());
          }
        }
        case "unserved" -> {
          require(JsonToken.START_ARRAY, "unserved", "a list of ids");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            unserved.add(readId("unserved"));
          }
        }
        default -> json.skipChildren();
      }
    }
    if (routes == null) {
      throw error("routes", "the plan lacks this field", "add the list of routes");
    }
    return new Plan(routes, unserved, cost);
  }

  private void readVersion() throws IOException {
    if (readFigure("formatVersion") != PlanFields.FORMAT_VERSION) {
      throw error(
          "formatVersion",
          "the version " + Line.quote(json.getText()) + " is unknown",
          "give a file of version " + PlanFields.FORMAT_VERSION + ", or use a newer Colonnade");
    }
  }

  private Plan.Route readRoute() throws IOException {
    require(JsonToken.START_OBJECT, "routes", "an object with the field \"stops\"");
    String vehicle = onlyVehicle;
    List<Plan.Stop> stops = null;
    List<Plan.Break> breaks = new ArrayList<>();
    double departure = Double.NaN;
    double returnTime = Double.NaN;
    double cost = Double.NaN;
    while (nextField()) {
      switch (json.currentName()) {
        case "vehicle" -> vehicle = readId("vehicle");
        case "cost" -> cost = readFigure("cost");
        case "departure" -> departure = readFigure("departure");
        case "return" -> returnTime = readFigure("return");
        case "breaks" -> {
          require(JsonToken.START_ARRAY, "breaks", "a list of breaks");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            breaks.add(readBreak());
          }
          breaks.sort(Comparator.comparingDouble(Plan.Break::start));
        }
        case "stops" -> {
          require(JsonToken.START_ARRAY, "stops", "a list of stops");
          stops = new ArrayList<>();
          while (json.nextToken() != JsonToken.END_ARRAY) {
            stops.add(readStop());
          }
        }
        default -> json.skipChildren();
      }
    }
    if (vehicle == null || stops == null) {
      throw error(stops == null ? "stops" : "vehicle", "a route lacks this field", "add it");
    }
    return new Plan.Route(vehicle, cost, stops, departure, returnTime, breaks);
  }

  private Plan.Break readBreak() throws IOException {
    require(JsonToken.START_OBJECT, "breaks", "an object with the fields \"start\" and \"end\"");
    double start = Double.NaN;
    double end = Double.NaN;
    while (nextField()) {
      switch (json.currentName()) {
        case "start" -> start = readFigure("start");
        case "end" -> end = readFigure("end");
        default -> json.skipChildren();
      }
    }
    if (Double.isNaN(start) || Double.isNaN(end)) {
      throw error(Double.isNaN(start) ? "start" : "end", "a break lacks this field", "add it");
    }
    return new Plan.Break(start, end);
  }

  private Plan.Stop readStop() throws IOException {
    String id = json.hasToken(JsonToken.START_OBJECT) ? null : readId("stops");
    boolean bare = id != null;
    double arrival = Double.NaN;
    double start = Double.NaN;
    double load = Double.NaN;
    double[] loads = {};
    while (!bare && nextField()) {
      switch (json.currentName()) {
        case "id" -> id = readId("id");
        case "arrival" -> arrival = readFigure("arrival");
        case "start" -> start = readFigure("start");
        case "load" -> load = readFigure("load");
        case "loads" -> loads = readLoads();
        default -> json.skipChildren();
      }
    }
    if (id == null) {
      throw error("id", "a stop lacks this field", "add the customer's id");
    }
    if (loads.length > 0 && !Double.isNaN(load) && load != loads[0]) {
      throw error(
          "loads",
          "the load of stop " + Line.quote(id) + " is not the first of its loads",
          "correct one");
    }
    return new Plan.Stop(id, arrival, start, loads.length > 0 ? loads : new double[] {load});
  }

  private double[] readLoads() throws IOException {
    require(JsonToken.START_ARRAY, "loads", "a list of numbers");
    List<Double> loads = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      loads.add(readFigure("loads"));
    }
    return loads.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Moves to the value of the open object's next field, if there is one. */
  private boolean nextField() throws IOException {
    return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
  }

  private String readId(String field) throws IOException {
    if (!json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      require(JsonToken.VALUE_STRING, field, "an id in quotes");
    }
    return json.getText();
  }

  private double readFigure(String field) throws IOException {
    if (json.hasToken(JsonToken.VALUE_NULL)) {
      return Double.NaN;
    }
    if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
      throw error(field, Line.quote(json.getText()) + " is not a number", "write one, unquoted");
    }
    return json.getDoubleValue();
  }

  private void require(JsonToken token, String field, String expected) throws IOException {
    if (!json.hasToken(token)) {
      throw error(field, "found " + Line.quote(json.getText()), "write " + expected);
    }
  }

  private InputException error(String field, String fault, String cure) {
    return source.error(json.currentTokenLocation().getLineNr(), field, fault, cure);
  }
}
