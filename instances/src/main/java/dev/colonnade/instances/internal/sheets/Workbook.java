package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Limits;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the visible sheets of an .xlsx file (ECMA-376), with the stored result of each formula. */
final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final Map<String, byte[]> parts;
  private final List<String> strings = new ArrayList<>();
  private int room = Limits.mostPieces();

  private Workbook(String file, byte[] bytes) {
    parts = Archive.unpack(bytes);
    this.file = file;
  }

  /** The sheets that are not empty. */
  static List<Grid> read(String file, byte[] bytes) {
    try {
      return new Workbook(file, bytes).sheets();
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(file, 0);
    }
  }

  /** Each part is handed out once, so that many links to one cannot multiply the work. */
  private Optional<XmlPart> optional(String name) {
    return Optional.ofNullable(parts.remove(name.toLowerCase(Locale.ROOT)))
        .map(bytes -> new XmlPart(name, bytes));
  }

  private XmlPart part(String name) {
    return optional(name).orElseThrow(() -> XmlPart.damaged("it lacks " + Line.quote(name)));
  }

  private List<Grid> sheets() {
    Map<String, String> targets = new HashMap<>();
    XmlPart links = part("xl/_rels/workbook.xml.rels");
    while (links.next(0)) {
      String target = links.attribute("Target");
      targets.put(
          links.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }
    Map<String, String> sheets = new LinkedHashMap<>();
    boolean from1904 = false;
    XmlPart book = part("xl/workbook.xml");
    while (book.next(0)) {
      from1904 |= List.of("1", "true").contains(book.attribute("date1904"));
      if (book.is("sheet") && List.of("", "visible").contains(book.attribute("state"))) {
        sheets.put(tidy(book.attribute("name")), targets.getOrDefault(book.attribute("id"), ""));
      }
    }
    optional("xl/sharedStrings.xml").ifPresent(this::readStrings);
    CellStyles styles = new CellStyles(optional("xl/styles.xml"), from1904);
    List<Grid> grids = new ArrayList<>();
    sheets.forEach(
        (name, target) -> {
          List<Grid.Row> rows = rows(part(target), styles);
          if (!rows.isEmpty()) {
            grids.add(new Grid(file + ", sheet " + Line.quote(name), name, '\0', rows));
          }
        });
    return grids;
  }

  private void readStrings(XmlPart xml) {
    while (xml.next(0)) {
      if (xml.is("si")) {
        spend(1);
        strings.add(tidy(xml.runs()));
      }
    }
  }

  private List<Grid.Row> rows(XmlPart xml, CellStyles styles) {
    List<Grid.Row> rows = new ArrayList<>();
    int line = 0;
    while (xml.next(0)) {
      if (xml.is("row")) {
        line = whole(xml.attribute("r"), line + 1);
        List<String> cells = new ArrayList<>();
        int row = xml.depth();
        int column = -1;
        while (xml.next(row)) {
          if (xml.is("c")) {
            column = column(xml.attribute("r"), column + 1);
            put(cells, column, cell(xml, styles));
          }
        }
        Grid.add(rows, line, cells);
      }
    }
    return rows;
  }

  private void put(List<String> cells, int column, String text) {
    if (!text.isEmpty()) {
      int more = Math.max(0, column + 1 - cells.size());
      spend(more);
      cells.addAll(Collections.nCopies(more, ""));
      cells.set(column, text);
    }
  }

  private String cell(XmlPart xml, CellStyles styles) {
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"), 0);
    String value = "";
    boolean formula = false;
    int cell = xml.depth();
    while (xml.next(cell)) {
      if (xml.is("f")) {
        formula = true;
      } else if (xml.is("v") || xml.is("is")) {
        value = xml.is("v") ? xml.text().trim() : xml.runs();
      }
    }
    if (value.isEmpty()) {
      // A program that writes formulas does not work them out; an empty cell would be misread.
      return formula && !type.equals("str") ? Table.NO_RESULT : "";
    }
    return switch (type) {
      case "s" -> shared(whole(value, 0));
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "", "n" -> {
        double number = Numbers.evident(value);
        yield Double.isFinite(number) ? styles.text(number, style) : tidy(value);
      }
      default -> tidy(value);
    };
  }

  private String shared(int index) {
    if (index >= strings.size()) {
      throw XmlPart.damaged("a cell names a text that is not there");
    }
    return strings.get(index);
  }

  private static String tidy(String text) {
    return Grid.tidy(
        !text.contains("_x")
            ? text
            : ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  private static int column(String reference, int absent) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && column <= Limits.MOST_COLUMNS;
        i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    column = column == 0 ? absent : column - 1;
    if (column >= Limits.MOST_COLUMNS) {
      throw XmlPart.damaged("a cell lies past the last column");
    }
    return column;
  }

  private static int whole(String text, int absent) {
    if (text.length() > 9 || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw XmlPart.damaged(Line.quote(text) + " is no index");
    }
    return text.isEmpty() ? absent : Integer.parseInt(text);
  }

  private void spend(int cells) {
    room -= cells;
    if (room < 0) {
      throw Limits.tooMany("cells");
    }
  }
}
