package dev.colonnade.cli.internal.bench;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes CSV files that have a heading. */
final class CsvTable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').setIgnoreSurroundingSpaces(true).get();

  /**
   * Text that a spreadsheet would run as a formula. It is written behind an apostrophe, and so is
   * such text that has apostrophes already, so that reading can take exactly one off.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?!-\\d+(\\.\\d+)?\\z)'*\\s*[-=+@].*");

  private CsvTable() {}

  /**
   * Converts each line. An {@link InputException} from {@code convert} gets the file and line.
   *
   * @param required the columns that must be present
   */
  static <T> List<T> read(Path file, List<String> required, Function<Row, T> convert) {
    int line = 0;
    try (CSVParser parser = CSVParser.parse(text(file), FORMAT)) {
      Iterator<CSVRecord> records = parser.iterator();
      List<String> heading = records.hasNext() ? records.next().toList() : List.of();
      line = 1;
      if (!heading.containsAll(required)) {
        throw new InputException(
            "", "a column is missing", "the heading needs " + String.join(",", required));
      }
      List<T> converted = new ArrayList<>();
      while (records.hasNext()) {
        CSVRecord record = records.next();
        line = (int) parser.getCurrentLineNumber();
        converted.add(convert.apply(toRow(heading, record)));
      }
      return converted;
    } catch (InputException e) {
      throw e.at(file.toString(), line);
    } catch (IOException | UncheckedIOException e) {
      String fault = Files.exists(file) ? "cannot be read as CSV" : "there is no such file";
      throw new InputException("", fault, "give a CSV file in UTF-8").at(file.toString(), line);
    }
  }

  private static String text(Path file) throws IOException {
    String text = Files.readString(file);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Row toRow(List<String> heading, CSVRecord record) {
    if (record.size() != heading.size()) {
      String fault = record.size() + " fields stand under a heading of " + heading.size();
      throw new InputException("", fault, "complete or remove the line");
    }
    Row row = new Row();
    for (int i = 0; i < heading.size(); i++) {
      String cell = record.get(i);
      boolean guarded = cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches();
      row.set(heading.get(i), guarded ? cell.substring(1) : cell);
    }
    return row;
  }

  /** The cell as a number, or empty if it is empty. */
  static Optional<BigDecimal> number(Row row, String column) {
    String text = row.get(column);
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(text));
    } catch (NumberFormatException e) {
      throw new InputException(
          column, "'" + text + "' is not a number", "correct or remove the line");
    }
  }

  /** Writes atomically: the {@code first} columns, and then all others that a row has. */
  static void write(Path file, List<String> first, List<Row> rows) throws IOException {
    Set<String> columns = new LinkedHashSet<>(first);
    rows.forEach(row -> columns.addAll(row.cells().keySet()));
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(columns);
      for (Row row : rows) {
        printer.printRecord(columns.stream().map(row::get).map(CsvTable::guarded).toList());
      }
    }
    AtomicFiles.write(file, text.toString());
  }

  private static String guarded(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }
}
