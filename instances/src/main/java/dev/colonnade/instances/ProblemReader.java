package dev.colonnade.instances;

import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Supplement;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a problem together with what its file does not hold, as the options of the same names do on
 * the command line. What does not apply to the file's format is refused.
 *
 * <pre>{@code
 * Problem problem = ProblemFiles.reader()
 *     .capacity(200)
 *     .warnings(System.err::println)
 *     .read(Path.of("stops.csv"))
 *     .withVehicles(5);
 * }</pre>
 */
public final class ProblemReader {
  private final Supplement supplement = new Supplement();

  ProblemReader() {}

  /** That of every vehicle, in each dimension. */
  public ProblemReader capacity(double... perDimension) {
    supplement.capacity = Arrays.stream(perDimension).boxed().toList();
    return this;
  }

  /** In kilometres, or units of x and y, per hour. A spreadsheet's times are then minutes. */
  public ProblemReader speed(double perHour) {
    supplement.speed = Optional.of(perHour);
    return this;
  }

  /** A spreadsheet with a row for each vehicle type. */
  public ProblemReader fleet(Path file) {
    supplement.fleet = Optional.of(file);
    return this;
  }

  /** A spreadsheet of distances, or a saved reply of OSRM's table service. */
  public ProblemReader matrix(Path file) {
    supplement.matrix = Optional.of(file);
    return this;
  }

  /** A spreadsheet of travel times. */
  public ProblemReader times(Path file) {
    supplement.times = Optional.of(file);
    return this;
  }

  /** The sheet of a workbook that holds the stops. */
  public ProblemReader sheet(String name) {
    supplement.sheet = Optional.of(name);
    return this;
  }

  /** The code page of CSV files that are not Unicode. */
  public ProblemReader encoding(Charset charset) {
    supplement.encoding = Optional.of(charset);
    return this;
  }

  /** The decimal mark, a point or a comma, which settles what 1,250 means. */
  public ProblemReader decimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("decimal", "'" + mark + "' is no decimal mark", "give '.' or ','");
    }
    supplement.decimal = Optional.of(mark);
    return this;
  }

  /** Receives a line for each thing that is passed over or assumed, such as an unused column. */
  public ProblemReader warnings(Consumer<String> receiver) {
    supplement.warnings = receiver;
    return this;
  }

  /** Reads a problem in the format that its content shows. */
  public Problem read(Path file) {
    Source source = Source.read(file);
    return read(source, ProblemFiles.recognise(source));
  }

  /** Reads a problem in the given format. */
  public Problem read(Path file, ProblemFormat format) {
    return read(Source.read(file), format);
  }

  private Problem read(Source source, ProblemFormat format) {
    try {
      return Format.of(format).read(source, supplement);
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(source.file(), 0);
    }
  }
}
