package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.internal.Decimals;
import dev.colonnade.instances.internal.json.JsonLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A JSON object as people read it: long lists have one item on each line. */
public final class JsonText {
  private final List<String> fields = new ArrayList<>();
  private boolean tall;

  /** The object of a whole file, with its version. */
  public static JsonText file() {
    return new JsonText().put("formatVersion", JsonFile.FORMAT_VERSION);
  }

  /** Adds text, a number, another object, or a list or a map of these. */
  public JsonText put(String name, Object value) {
    fields.add(of(name) + ": " + of(value));
    return this;
  }

  /** Adds a field if the condition holds, as it does where a value is not the default. */
  public JsonText putIf(boolean wanted, String name, Object value) {
    return wanted ? put(name, value) : this;
  }

  /** Adds a list, with each item's JSON on a line of its own. */
  public <T> JsonText lines(String name, List<T> items, Function<T, ?> json) {
    tall = true;
    String lines =
        items.stream().map(item -> json.apply(item).toString()).collect(Collectors.joining(",\n"));
    fields.add(of(name) + (items.isEmpty() ? ": []" : ": [" + indented(lines) + "]"));
    return this;
  }

  private static String indented(String lines) {
    return "\n  " + lines.replace("\n", "\n  ") + "\n";
  }

  private static String of(Object value) {
    if (value instanceof String text) {
      return JsonLine.quote(text);
    } else if (value instanceof Double number) {
      return Decimals.exact(number);
    } else if (value instanceof List<?> list) {
      return list.stream().map(JsonText::of).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      JsonText object = new JsonText();
      map.forEach((name, item) -> object.put(name.toString(), item));
      return object.toString();
    }
    return value.toString();
  }

  @Override
  public String toString() {
    return "{" + (tall ? indented(String.join(",\n", fields)) : String.join(", ", fields)) + "}";
  }
}
