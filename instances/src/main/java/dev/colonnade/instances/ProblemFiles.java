package dev.colonnade.instances;

import dev.colonnade.instances.internal.AtomicFiles;
import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.sheets.Spreadsheet;
import java.nio.file.Path;

/**
 * Reads and writes problems. A problem that was read has the rounding of its format's published
 * optima. Every failure is an {@link InputException}.
 */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Reads a problem in the format that its content shows. */
  public static Problem read(Path file) {
    return reader().read(file);
  }

  /** Reads a problem in the given format. */
  public static Problem read(Path file, ProblemFormat format) {
    return Format.of(format).read(Source.read(file));
  }

  /** For files that need more to make a problem, such as spreadsheets, and for warnings. */
  public static ProblemReader reader() {
    return new ProblemReader();
  }

  static ProblemFormat recognise(Source source) {
    for (ProblemFormat candidate : ProblemFormat.values()) {
      if (Format.of(candidate).recognises(source)) {
        return candidate;
      }
    }
    Line first = source.lines().get(0);
    throw first.error(
        "",
        "a file that begins with " + Line.quote(first.text()) + " is in no known format",
        "give a whole Solomon file (a name, then VEHICLE), VRPLIB file (NAME, DIMENSION, ...)"
            + " or other format of the manual, or name its format to learn what is wrong");
  }

  /**
   * The content of a file that holds the problem under a name. A feature that the format cannot
   * hold is refused. JSON keeps everything. The formats of published instances do not name the
   * vehicle types, and all but Solomon's number the places anew.
   */
  public static String toText(Problem problem, ProblemFormat format, String name) {
    if (name.chars().anyMatch(Character::isISOControl)) {
      throw new InputException("name", "the name has a control character", "give one plain line");
    }
    if (format == ProblemFormat.JSON) {
      return ProblemText.json(problem, name);
    }
    requireNoRules(problem);
    return Format.of(format).write(problem, problem.isEuclidean(), name);
  }

  private static void requireNoRules(Problem problem) {
    if (!problem.rules().isEmpty()) {
      throw new InputException(
          "rules", "the format cannot hold rules", "write the problem without them, or as JSON");
    }
  }

  /** Writes {@link #toText}, or a workbook, atomically. */
  public static void write(Path file, Problem problem, ProblemFormat format, String name) {
    if (format == ProblemFormat.XLSX) {
      requireNoRules(problem);
      AtomicFiles.write(file, Spreadsheet.workbookOf(problem, problem.isEuclidean()));
    } else {
      AtomicFiles.write(file, toText(problem, format, name));
    }
  }
}
