package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the readers of scheduling problems and their solutions share. */
public final class JsonFile {
  public static final int FORMAT_VERSION = 1;

  /** Up to here a double holds every whole number. */
  private static final double LARGEST_WHOLE = 9e15;

  private JsonFile() {}

  /**
   * Reads a file of the known version. A fault that the reader finds in a field such as {@code
   * legs[3].to} gets that field's line.
   */
  public static <T> T read(Source source, Function<JsonValue, T> reader) {
    JsonValue file = JsonValue.parse(source);
    JsonValue version = file.field("formatVersion");
    if (version.integer() != FORMAT_VERSION) {
      throw version.error(
          "the version " + version.integer() + " is unknown",
          "give a file of version " + FORMAT_VERSION + ", or use a newer Colonnade");
    }
    try {
      return reader.apply(file);
    } catch (InputException e) {
      throw e.file().isPresent() ? e : nearest(file, e.field()).error(e.fault(), e.cure());
    }
  }

  /** Follows a place for as far as the file has it. */
  private static JsonValue nearest(JsonValue file, String place) {
    JsonValue value = file;
    for (String step : place.split("[.\\[]", -1)) {
      if (step.matches("\\d{1,9}]") && !value.isObject()) {
        value = value.items().get(Integer.parseInt(step.substring(0, step.length() - 1)));
      } else if (value.isObject() && value.fields().containsKey(step)) {
        value = value.field(step);
      } else {
        break;
      }
    }
    return value;
  }

  public static Optional<JsonValue> optional(JsonValue object, String name) {
    return Optional.ofNullable(object.fields().get(name));
  }

  /** The items of a list that may be left out. */
  public static <T> List<T> list(JsonValue object, String name, Function<JsonValue, T> reader) {
    return optional(object, name).map(list -> list(list, reader)).orElse(List.of());
  }

  public static <T> List<T> list(JsonValue list, Function<JsonValue, T> reader) {
    List<T> items = new ArrayList<>();
    list.items().forEach(item -> items.add(reader.apply(item)));
    return items;
  }

  public static int integer(JsonValue object, String name, int usual) {
    return optional(object, name).map(JsonValue::integer).orElse(usual);
  }

  public static double number(JsonValue object, String name, double usual) {
    return optional(object, name).map(JsonValue::number).orElse(usual);
  }

  public static long whole(JsonValue object, String name, long usual) {
    return optional(object, name).map(JsonFile::whole).orElse(usual);
  }

  public static long whole(JsonValue value) {
    double number = value.number();
    if (number != Math.rint(number) || Math.abs(number) > LARGEST_WHOLE) {
      throw value.error(
          "the number is not whole, or too large", "choose a unit in which it is whole");
    }
    return (long) number;
  }

  /** The ids in the {@code stops} of a solution's route. */
  public static List<String> stops(JsonValue route) {
    return list(route.field("stops"), stop -> (stop.isObject() ? stop.field("id") : stop).text());
  }
}
