package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.Decimals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which numbers of a workbook are shown as times or dates, and how they then read. */
final class CellStyles {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** A time of day without a date stays below this many days. */
  private static final int FIRST_DATE = 366;

  /** The year 9999 ends about here. */
  private static final int LAST_DATE = 2_900_000;

  private static final int LONGEST_CODE = 255;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]");

  /** The format code of each style, reduced to its signs. */
  private final List<String> codes = new ArrayList<>();

  private final LocalDate dayZero;

  CellStyles(Optional<XmlPart> styles, boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    styles.ifPresent(this::read);
  }

  private void read(XmlPart xml) {
    Map<String, String> custom = new HashMap<>();
    while (xml.next(0)) {
      String code = xml.attribute("formatCode").toLowerCase(Locale.ROOT);
      if (xml.is("numFmt") && code.length() <= LONGEST_CODE) {
        custom.putIfAbsent(xml.attribute("numFmtId"), LITERALS.matcher(code).replaceAll(""));
      } else if (xml.is("cellXfs")) {
        int list = xml.depth();
        while (xml.next(list)) {
          if (xml.is("xf")) {
            String id = xml.attribute("numFmtId");
            codes.add(custom.getOrDefault(id, builtIn(id)));
          }
        }
      }
    }
  }

  /** The formats that ECMA-376 numbers, as far as they show times or dates. */
  private static String builtIn(String id) {
    return switch (id) {
      case "14", "15", "16", "17" -> "d";
      case "18", "19", "20", "21", "22", "45", "46", "47" -> "h";
      default -> "";
    };
  }

  /** A number as text that can be read in only one way. */
  String text(double value, int style) {
    String code = style >= 0 && style < codes.size() ? codes.get(style) : "";
    boolean time = code.contains("h") || code.contains("s");
    if ((time || code.contains("d") || code.contains("y")) && value >= 0 && value < LAST_DATE) {
      if (time && value < FIRST_DATE) {
        return Clock.text(value * MINUTES_A_DAY);
      }
      double minutes = value % 1 * MINUTES_A_DAY;
      return dayZero.plusDays((long) value)
          + (time || minutes > 0 ? " " + Clock.text(minutes) : "");
    }
    String text = value == (int) value ? Integer.toString((int) value) : Decimals.exact(value);
    if (code.length() > text.length() && text.matches("\\d+") && code.matches("0+")) {
      return "0".repeat(code.length() - text.length()) + text;
    }
    return Numbers.isAmbiguous(text) ? text + "0" : text;
  }
}
