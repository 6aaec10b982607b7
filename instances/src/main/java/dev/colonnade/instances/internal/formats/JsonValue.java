package dev.colonnade.instances.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file that knows its line and its path, as in {@code rules[2].stops[0]}. */
public final class JsonValue {
  private final Source source;
  private final @Nullable JsonValue parent;
  private final String step;
  private final int line;
  private final JsonToken token;
  private final String text;
  private final List<JsonValue> items = new ArrayList<>();
  private final Map<String, JsonValue> fields = new LinkedHashMap<>();

  /** Jackson limits the nesting, and so this recursion. */
  private JsonValue(Source source, JsonParser json, @Nullable JsonValue parent, String step)
      throws IOException {
    this.source = source;
    this.parent = parent;
    this.step = step;
    line = json.currentTokenLocation().getLineNr();
    token = json.currentToken();
    text = json.getText();
    while (token == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
      items.add(new JsonValue(source, json, this, "[" + items.size() + "]"));
    }
    while (token == JsonToken.START_OBJECT && json.nextToken() != JsonToken.END_OBJECT) {
      String name = json.currentName();
      json.nextToken();
      fields.put(name, new JsonValue(source, json, this, (parent == null ? "" : ".") + name));
    }
  }

  /** The one value that a file holds. */
  public static JsonValue parse(Source source) {
    if (!source.isUnicode()) {
      throw source.error(1, "", "the JSON is not valid Unicode", "save it whole, as UTF-8");
    }
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      try {
        json.nextToken();
        JsonValue root = new JsonValue(source, json, null, "");
        if (json.nextToken() != null) {
          int line = json.currentTokenLocation().getLineNr();
          throw source.error(line, "", "text follows the JSON", "keep one JSON object in a file");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw faulty(source, json, e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The user's version of a fault that the parser has met. */
  public static InputException faulty(Source source, JsonParser json, JsonProcessingException e) {
    // Jackson's message goes on about its own settings after a colon or a bracket.
    String gist =
        String.valueOf(e.getOriginalMessage())
            .replaceFirst("(?s)(: | \\((for|start|\\d+, from)).*", "");
    return source.error(
        Math.min(json.currentLocation().getLineNr(), source.lastLine().number()),
        "",
        "the JSON is faulty (" + printable(gist) + ")",
        "correct it, and check that the file is not cut off");
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  public boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  /** The fields of an object, in the order of the file. */
  public Map<String, JsonValue> fields() {
    require(isObject(), "an object in braces");
    return fields;
  }

  /** Refuses an object that has other fields than these. */
  public void allow(List<String> names) {
    for (Map.Entry<String, JsonValue> field : fields().entrySet()) {
      if (!names.contains(field.getKey())) {
        throw field.getValue().unknown("field", field.getKey(), names);
      }
    }
  }

  /** A field that the object must have. */
  public JsonValue field(String name) {
    JsonValue value = fields().get(name);
    if (value == null) {
      throw error("the field " + Line.quote(name) + " is missing", "add it");
    }
    return value;
  }

  public List<JsonValue> items() {
    require(token == JsonToken.START_ARRAY, "a list in square brackets");
    return items;
  }

  /** A string, or a whole number as it is written. */
  public String text() {
    require(token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT, "it in quotes");
    return text;
  }

  public double number() {
    require(token.isNumeric(), "a number, unquoted");
    return Double.parseDouble(text);
  }

  public int integer() {
    double number = number();
    require(number == (int) number, "a whole number below 2147483648");
    return (int) number;
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw error("found " + Line.quote(text), "write " + expected);
    }
  }

  /** The fault of a name at this place that is none of the valid ones. */
  public InputException unknown(String kind, String name, Iterable<String> valid) {
    return error(
        "the " + kind + " " + Line.quote(name) + " is unknown", Names.suggest(kind, name, valid));
  }

  /** A fault in this value. */
  public InputException error(String fault, String cure) {
    return source.error(line, printable(path()), printable(fault), cure);
  }

  private String path() {
    return parent == null ? step : parent.path() + step;
  }
}
