package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.formats.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of all tables of a problem, which must be all clock times or all numbers. */
final class Times {
  private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ T](.*)");
  private static final Pattern MINUTES = Pattern.compile("(.{1,30}?) ?(?i:min|mins|minutes)\\.?");

  private boolean clock;
  private boolean minutes;
  private String day = "";

  /** The fault of the first bare number, should a clock time turn up as well. */
  private @Nullable InputException bare;

  /** Whether some moment was a clock time. */
  boolean onTheClock() {
    return clock;
  }

  /** Whether anything has shown that the unit of time is the minute. */
  boolean inMinutes() {
    return clock || minutes;
  }

  /** A moment, or {@code absent} for an empty cell. */
  double moment(Table.Entry entry, double absent) {
    if (entry.isEmpty()) {
      return absent;
    }
    double time = Clock.parse(withoutDay(entry));
    if (Double.isNaN(time)) {
      if (entry.text().contains(":")) {
        throw entry.error(
            Line.quote(entry.text()) + " is no time", "write it as 8:30, or 2030-01-31 8:30");
      }
      time = scaled(entry);
      if (bare == null && time != 0 && Double.isFinite(time) && perUnit(entry.unit()) == 0) {
        bare =
            entry.error(
                Line.quote(entry.text()) + " is a bare number among clock times",
                "write it as 8:30 is written");
      }
    } else {
      clock = true;
    }
    if (clock && bare != null) {
      throw bare;
    }
    return time;
  }

  /** A length of time, or {@code absent} for an empty cell. */
  double duration(Table.Entry entry, double absent) {
    if (entry.isEmpty()) {
      return absent;
    }
    double time = Clock.parse(entry.text());
    Matcher withUnit = MINUTES.matcher(entry.text());
    if (Double.isNaN(time) && withUnit.matches()) {
      time = Numbers.evident(withUnit.group(1));
    } else if (!Double.isNaN(time) && entry.unit().equals("mmss")) {
      time /= 60;
    }
    minutes |= !Double.isNaN(time);
    return Double.isNaN(time) ? scaled(entry) : time;
  }

  private double scaled(Table.Entry entry) {
    int seconds = perUnit(entry.unit());
    minutes |= seconds > 0;
    return seconds == 0 || seconds == 60 ? entry.limit() : entry.limit() * seconds / 60;
  }

  /** The seconds in the unit that a header names; 0 for none. */
  private static int perUnit(String unit) {
    return switch (unit) {
      case "s", "sec", "secs", "seconds" -> 1;
      case "min", "mins", "minutes" -> 60;
      case "h", "hr", "hrs", "hours" -> 3600;
      default -> 0;
    };
  }

  private String withoutDay(Table.Entry entry) {
    Matcher dated = DATED.matcher(entry.text());
    if (!dated.matches()) {
      return entry.text();
    }
    if (!day.isEmpty() && !day.equals(dated.group(1))) {
      throw entry.error(
          "the times lie on " + day + " and on " + dated.group(1),
          "leave out the dates, and write 32:30 for 8:30 on the next day");
    }
    day = dated.group(1);
    return dated.group(2);
  }
}
