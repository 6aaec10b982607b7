package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import java.text.Normalizer;
import java.util.List;

/**
 * The rows of a CSV file or of a sheet that are not empty.
 *
 * @param file for messages, with the sheet if there is one
 * @param separator between the cells of a CSV file, which hints at its decimal mark; else 0
 */
record Grid(String file, String sheet, char separator, List<Grid.Row> rows) {
  /** Tidy cells, of which the last is not empty; the line counts from 1. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Adds a row unless it is empty. */
  static void add(List<Row> rows, int line, List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    // Text that is pasted from a chat or a wiki comes between fences.
    if (size > 0 && !cells.get(0).startsWith("```")) {
      rows.add(new Row(line, List.copyOf(cells.subList(0, size))));
    }
  }

  /** Trimmed, with one plain space for any run of blanks, and each accent in one spelling. */
  static String tidy(String cell) {
    if (isPlain(cell)) {
      return cell.isEmpty() ? "" : cell;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (!Character.isSpaceChar(c) && !Character.isISOControl(c)) {
        // The joiners are part of the spelling in Persian and in emoji.
        if (Character.getType(c) != Character.FORMAT || c == '\u200C' || c == '\u200D') {
          text.append(c);
        }
      } else if (text.length() > 0 && text.charAt(text.length() - 1) != ' ') {
        text.append(' ');
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).trim();
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= ' ' || cell.charAt(i) >= 0x7F) {
        return false;
      }
    }
    return true;
  }

  InputException error(int line, String field, String fault, String cure) {
    return new InputException(field, fault, cure).at(file, line);
  }

  /** Runs a step, and puts a fault that has no place yet at a line. */
  void blame(int line, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(file, line);
    }
  }
}
