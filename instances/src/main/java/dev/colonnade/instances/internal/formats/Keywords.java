package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The syntax of TSPLIB: lines of a keyword and its value, and sections of rows. */
final class Keywords {
  private final Source source;
  private final Map<String, Line> heads = new LinkedHashMap<>();
  private final Map<String, List<Line>> sections = new LinkedHashMap<>();

  /** Also makes sure that the file is complete, since a lost section might go unnoticed. */
  Keywords(Source source) {
    this.source = source;
    String open = "";
    for (Line line : source.lines()) {
      String key = keyword(line);
      if (line.text().startsWith("#")) {
        continue;
      }
      if (open.equals("EOF")) {
        throw line.error("EOF", "text follows the end mark", "move EOF to the end of the file");
      }
      if (key.isEmpty() || key.equals("INF") || key.equals("INFINITY") || isStrayRow(line, open)) {
        addRow(open, line);
      } else {
        addKeyword(key, line);
        open = key;
      }
    }
    boolean closed = open.equals("DEPOT_SECTION") && source.lastLine().text().endsWith("-1");
    if (!open.equals("EOF") && !closed) {
      throw source
          .lastLine()
          .error(
              sections.containsKey(open) ? open : "",
              "the file ends without EOF",
              "if it is cut off, copy it again in full; if not, add a last line EOF");
    }
  }

  static String keyword(Line line) {
    return line.word().toUpperCase(Locale.ROOT);
  }

  /** A row that begins with a letter by mistake is reported as a bad number, not as a keyword. */
  private boolean isStrayRow(Line line, String open) {
    return sections.containsKey(open) && line.word().length() < "EOF".length();
  }

  private void addRow(String open, Line line) {
    List<Line> rows = sections.get(open);
    if (rows == null) {
      throw line.error(
          "",
          Line.quote(line.text()) + " stands outside any section",
          "put it under the name of its section, or remove it");
    }
    rows.add(line);
  }

  private void addKeyword(String key, Line line) {
    Line earlier = heads.putIfAbsent(key, line);
    if (earlier != null && !key.equals("COMMENT")) {
      throw line.error(key, "line " + earlier.number() + " has this keyword too", "keep one");
    }
    if (key.endsWith("_SECTION")) {
      sections.put(key, new ArrayList<>());
      if (!line.value().text().isEmpty()) {
        addRow(key, line.value());
      }
    }
  }

  /** Refuses all other keywords, by name. */
  void allowOnly(Set<String> known) {
    List<String> unknown = new ArrayList<>(heads.keySet());
    unknown.removeAll(known);
    if (!unknown.isEmpty()) {
      List<String> named = unknown.subList(0, Math.min(unknown.size(), known.size()));
      throw head(unknown.get(0))
          .error(
              unknown.get(0),
              "Colonnade cannot honour " + String.join(", ", named),
              "check the spelling, or remove "
                  + (named.size() == 1 ? "it" : "them")
                  + " to solve a problem without");
    }
  }

  boolean has(String key) {
    return heads.containsKey(key);
  }

  /** The line of a keyword that the file must have. */
  Line head(String key) {
    Line line = heads.get(key);
    if (line == null) {
      throw source.lastLine().error(key, "the file ends without this keyword", "add it");
    }
    return line;
  }

  /** The value of a keyword, in capitals. */
  String word(String key) {
    return head(key).value().text().toUpperCase(Locale.ROOT);
  }

  double decimal(String key) {
    return head(key).decimal(key, head(key).value().text());
  }

  int whole(String key) {
    return head(key).whole(key, head(key).value().text());
  }

  /** The rows of a section that the file must have. */
  List<Line> rows(String key) {
    List<Line> rows = sections.get(key);
    if (rows == null) {
      throw source.lastLine().error(key, "the file ends without this section", "add it");
    }
    return rows;
  }

  InputException error(String key, String fault, String cure) {
    return head(key).error(key, fault, cure);
  }
}
