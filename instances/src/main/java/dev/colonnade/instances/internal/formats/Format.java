package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.internal.json.ProblemJson;
import dev.colonnade.instances.internal.sheets.Spreadsheet;
import dev.colonnade.instances.internal.vroom.Vroom;

/** One layout of problem files. */
public interface Format {
  /** The reader and writer of a format. */
  static Format of(ProblemFormat format) {
    return switch (format) {
      case SOLOMON -> new Solomon();
      case VRPLIB -> new Vrplib();
      case DIAL_A_RIDE -> new DialARide(false);
      case ROPKE_CORDEAU -> new DialARide(true);
      case LI_LIM -> new LiLim();
      case MULTI_DEPOT -> new MultiDepot();
      case MIXED_FLEET -> new MixedFleet();
      case CSV -> new Spreadsheet(false);
      case XLSX -> new Spreadsheet(true);
      case VROOM -> new Vroom();
      case JSON -> new ProblemJson();
    };
  }

  /** Whether the file is meant to be in this format, however faulty it is. */
  boolean recognises(Source source);

  Problem read(Source source);

  /** Reads with what the user adds, and refuses what the format has no use for. */
  default Problem read(Source source, Supplement supplement) {
    supplement.allow();
    return read(source);
  }

  /**
   * Text that reads back as an equivalent problem.
   *
   * @param euclidean whether the problem has no matrix
   * @param name one line of text
   */
  default String write(Problem problem, boolean euclidean, String name) {
    throw new InputException("format", "Colonnade only reads this format", "choose another one");
  }
}
