package dev.colonnade.instances.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day, as minutes since midnight. The hours run on past 24 into the next days. */
public final class Clock {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{1,5})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?|h|(?= ?[ap]))"
              + "(?: ?([ap])\\.? ?m\\.?| ?uhr| ?h)?",
          Pattern.CASE_INSENSITIVE);

  private Clock() {}

  /** The minutes of 8:30, 08:30:15, 8h30 or 8:30 pm; NaN for any other text. */
  public static double parse(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return Double.NaN;
    }
    int hours = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      if (hours > 12) {
        return Double.NaN;
      }
      hours = hours % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    double seconds = time.group(3) == null ? 0 : Double.parseDouble(time.group(3));
    return hours * 60 + minutes + seconds / 60;
  }

  /** As in 8:30, or 8:30:15 off the full minute; rounded to the second. */
  public static String text(double minutes) {
    long seconds = Math.round(minutes * 60);
    return seconds / 3600 + part(seconds / 60 % 60) + (seconds % 60 == 0 ? "" : part(seconds % 60));
  }

  /** Whether {@link #text} reads back as the same number. */
  public static boolean holds(double minutes) {
    return parse(text(minutes)) == minutes;
  }

  private static String part(long value) {
    return (value < 10 ? ":0" : ":") + value;
  }
}
