package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The families, and the choice among them. */
final class Families {
  /** Asked in this order. Routing comes last, since its formats have the loosest signs. */
  private static final List<Family> ALL =
      List.of(
          new TourFamily(),
          new TripFamily(),
          new CrewFamily(),
          new PathFamily(),
          new ScheduleFamily(),
          new RoutingFamily());

  private Families() {}

  /** The names for {@code --format}, those of routing first. */
  static String names() {
    StringJoiner names = new StringJoiner(", ");
    for (int i = 0; i < ALL.size(); i++) {
      for (String format : ALL.get((i + ALL.size() - 1) % ALL.size()).formats()) {
        names.add(format);
      }
    }
    return names.toString();
  }

  /** A name for {@code --format} in its usual spelling. */
  static String format(String word) {
    String format = word.toLowerCase(Locale.ROOT);
    of(format);
    return format;
  }

  static Family of(String format) {
    for (Family family : ALL) {
      if (family.formats().contains(format)) {
        return family;
      }
    }
    throw new InputException("--format", "'" + format + "' is not known", "choose from " + names());
  }

  /** The format that the content shows. */
  static String recognise(Source source) {
    for (Family family : ALL) {
      for (String format : family.formats()) {
        if (family.recognises(format, source)) {
          return format;
        }
      }
    }
    Line first = source.lines().get(0);
    throw first.error(
        "",
        "a file that begins with " + Line.quote(first.text()) + " is in no known format",
        "give a whole file, or name its --format (" + names() + ") to learn what is amiss");
  }
}
