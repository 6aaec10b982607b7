package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Supplement;

/**
 * Stops in a CSV file or in a workbook.
 *
 * @param workbook which of the two it recognises and writes; it reads both
 */
public record Spreadsheet(boolean workbook) implements Format {
  @Override
  public boolean recognises(Source source) {
    if (workbook || source.workbook().isPresent()) {
      return workbook && source.workbook().isPresent();
    }
    if (source.lines().get(0).text().startsWith("{") || !hasSeparator(source.text())) {
      return false;
    }
    Grid sample = CsvParser.sample(source);
    return Header.find(sample, Column.STOPS).namesStops(sample);
  }

  /** Spares the files of published instances the parser, and so its start-up time. */
  private static boolean hasSeparator(String text) {
    for (int i = 1; i < Math.min(text.length() - 1, CsvParser.SAMPLE); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == ';' || c == '|' || (c == '\t' && text.charAt(i + 1) > '9')) {
        return true;
      }
    }
    return text.contains("\t\"") || text.contains("\t ");
  }

  @Override
  public Problem read(Source source) {
    return read(source, new Supplement());
  }

  @Override
  public Problem read(Source source, Supplement supplement) {
    return Assembly.read(source, supplement);
  }

  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    if (workbook) {
      throw new InputException(
          "format", "a workbook is no text", "write another format, and convert it");
    }
    return CsvWriter.text(new ProblemRows(problem).csv(euclidean));
  }

  /** A workbook with the sheets Stops and Vehicles, and any matrices. */
  public static byte[] workbookOf(Problem problem, boolean euclidean) {
    return new ProblemRows(problem).workbook(euclidean);
  }
}
