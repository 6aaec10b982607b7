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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file that knows its line and its path, as in {@code rules[2].stops[0]}. */
public final class JsonValue {
  /** A list of numbers from this many characters on is kept as text until it is asked for. */
  private static final int LONG_LIST = 64;

  private final Source source;
  private final @Nullable JsonValue parent;

  /** The name in the parent, or else the index in it. */
  private final @Nullable String name;

  private final int index;
  private final int line;
  private final JsonToken token;
  private final String text;
  private final List<JsonValue> items;
  private final Map<String, JsonValue> fields;

  /** Where a long list of numbers starts in the source's text, or -1. */
  private final int deferred;

  /** One pass over JSON text that starts after so many lines of the source. */
  private static final class Pass {
    final Source source;
    final JsonParser json;
    final int linesBefore;
    final boolean defers;
    int room = Limits.mostPieces();

    Pass(Source source, JsonParser json, int linesBefore, boolean defers) {
      this.source = source;
      this.json = json;
      this.linesBefore = linesBefore;
      this.defers = defers;
    }
  }

  private JsonValue(Pass pass, @Nullable JsonValue parent, @Nullable String name, int index)
      throws IOException {
    JsonParser json = pass.json;
    source = pass.source;
    this.parent = parent;
    this.name = name;
    this.index = index;
    line = pass.linesBefore + json.currentTokenLocation().getLineNr();
    token = json.currentToken();
    text = json.getText();
    if (--pass.room < 0) {
      InputException full = Limits.tooMany("JSON values");
      throw source.error(line, "", full.fault(), full.cure());
    }
    if (json.getParsingContext().getNestingDepth() > Limits.DEEPEST) {
      throw source.error(
          line,
          "",
          "the JSON is faulty (nested more than " + Limits.DEEPEST + " deep)",
          "check that it is the right file");
    }
    deferred = isList() && pass.defers ? longListAt(json) : -1;
    if (deferred >= 0) {
      json.skipChildren();
    }
    boolean hasItems = isList() && deferred < 0;
    items = hasItems ? new ArrayList<>() : List.of();
    fields = isObject() ? new LinkedHashMap<>() : Map.of();
    while (hasItems && json.nextToken() != JsonToken.END_ARRAY) {
      items.add(new JsonValue(pass, this, null, items.size()));
    }
    while (isObject() && json.nextToken() != JsonToken.END_OBJECT) {
      String field = json.currentName();
      json.nextToken();
      fields.put(field, new JsonValue(pass, this, field, 0));
    }
  }

  /** An object for each entry of a matrix would take ten times the memory of the numbers. */
  private int longListAt(JsonParser json) {
    String all = source.text();
    int start = (int) json.currentTokenLocation().getCharOffset();
    int end = start + 1;
    while (end < all.length() && "0123456789,. \n\r\t-+eEnul".indexOf(all.charAt(end)) >= 0) {
      end++;
    }
    return end - start >= LONG_LIST && all.startsWith("]", end) ? start : -1;
  }

  private String deferredText() {
    return source.text().substring(deferred, source.text().indexOf(']', deferred) + 1);
  }

  /** The one value that a file holds. */
  public static JsonValue parse(Source source) {
    if (!source.isUnicode()) {
      throw source.error(1, "", "the JSON is not valid Unicode", "save it whole, as UTF-8");
    }
    try (JsonParser json = new JsonFactory().createParser(source.text().toCharArray())) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      try {
        json.nextToken();
        JsonValue root = new JsonValue(new Pass(source, json, 0, true), null, null, 0);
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

  public boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  public boolean isText() {
    return token == JsonToken.VALUE_STRING;
  }

  /** Whether the value is 0, false, or a list or an object with nothing in it. */
  public boolean isEmpty() {
    if (isList() || isObject()) {
      return deferred < 0 && items.isEmpty() && fields.isEmpty();
    }
    return token == JsonToken.VALUE_FALSE || (token.isNumeric() && number() == 0);
  }

  public boolean has(String field) {
    return fields().containsKey(field);
  }

  /** Hands a field to the reader if the object has it, and blames the field for any fault. */
  public void with(String field, Consumer<JsonValue> reader) {
    JsonValue value = fields().get(field);
    if (value != null) {
      value.blame(() -> reader.accept(value));
    }
  }

  /** A field that is true or false; false if absent. */
  public boolean flag(String field) {
    if (!has(field)) {
      return false;
    }
    JsonValue value = field(field);
    value.require(value.token.isBoolean(), "true or false, unquoted");
    return value.token == JsonToken.VALUE_TRUE;
  }

  /** Runs a step, and puts a fault that has no place yet at this value or at its field. */
  public void blame(Runnable step) {
    blameFor(
        () -> {
          step.run();
          return this;
        });
  }

  /** The same for a step with a result. */
  public <T> T blameFor(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.file().isPresent()
          ? e
          : fields.getOrDefault(e.field(), this).error(e.fault(), e.cure());
    }
  }

  /** Refuses an object of another {@code formatVersion}, or with other fields than these. */
  public void requireVersion(int known, List<String> names) {
    // A newer file has fields that are unknown here, and its version is then the real fault.
    JsonValue version = fields().get("formatVersion");
    if (version != null && version.integer() != known) {
      throw version.error(
          "the version " + version.integer() + " is unknown",
          "give a file of version " + known + ", or use a newer Colonnade");
    }
    allow(names);
    if (version == null) {
      throw error("the field \"formatVersion\" is missing", "add it, as " + known);
    }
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
    require(isList(), "a list in square brackets");
    if (deferred < 0) {
      return items;
    }
    try (JsonParser json = new JsonFactory().createParser(deferredText())) {
      json.nextToken();
      return new JsonValue(new Pass(source, json, line - 1, false), parent, name, index).items;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A list of numbers, with infinity for null. */
  public double[] limits() {
    if (deferred < 0) {
      return items().stream().mapToDouble(JsonValue::limit).toArray();
    }
    // The first pass has checked the syntax.
    String list = deferredText();
    double[] values = new double[(int) list.chars().filter(c -> c == ',').count() + 1];
    int from = 1;
    for (int i = 0; i < values.length; i++) {
      int to = i + 1 < values.length ? list.indexOf(',', from) : list.length() - 1;
      String item = list.substring(from, to).trim();
      if (item.isEmpty()) {
        return new double[0];
      }
      values[i] = item.equals("null") ? Double.POSITIVE_INFINITY : Double.parseDouble(item);
      from = to + 1;
    }
    return values;
  }

  /** A square matrix, with infinity for null. */
  public double[][] square() {
    List<JsonValue> rows = items();
    double[][] matrix = new double[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = rows.get(i).limits();
      if (matrix[i].length != matrix.length) {
        throw rows.get(i)
            .error(
                "the row has "
                    + matrix[i].length
                    + " entries, and there are "
                    + matrix.length
                    + " rows",
                "give a square matrix");
      }
    }
    return matrix;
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

  /** A field that is a number, or {@code absent}. */
  public double number(String field, double absent) {
    return has(field) ? field(field).number() : absent;
  }

  /** A number, or infinity for null. */
  public double limit() {
    return token == JsonToken.VALUE_NULL ? Double.POSITIVE_INFINITY : number();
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
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return name == null ? above + "[" + index + "]" : above + (above.isEmpty() ? "" : ".") + name;
  }
}
