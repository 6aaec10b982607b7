package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Decimals;
import java.util.List;
import java.util.Locale;

/** The tables of Solomon (1987), which Gehring and Homberger (1999) use as well. */
final class Solomon implements Format {
  private static final Capability FILE = new Capability("a Solomon file");
  private static final List<String> COLUMNS =
      List.of("id", "x", "y", "demand", "ready time", "due time", "service time");
  private static final List<String> HEADING_WORDS =
      List.of("X", "Y", "DEMAND", "READY", "DUE", "SERVICE");

  /** How far down the VEHICLE line may stand, below a name and remarks. */
  private static final int MOST_TITLE_LINES = 20;

  /** So many equal service times above a shorter last one show that its end is missing. */
  private static final int CONVINCING_ROWS = 2;

  private static final int COLUMN_WIDTH = 10;

  @Override
  public boolean recognises(Source source) {
    return vehicleLine(source.lines()) >= 0;
  }

  /** The last candidate counts, since the name may be "vehicle" too. */
  private static int vehicleLine(List<Line> lines) {
    int index = Math.min(lines.size() - 1, MOST_TITLE_LINES);
    while (index >= 0 && !lines.get(index).text().equalsIgnoreCase("VEHICLE")) {
      index--;
    }
    return index;
  }

  @Override
  public Problem read(Source source) {
    List<Line> lines = source.lines();
    int start = vehicleLine(lines);
    if (start < 0) {
      throw lines
          .get(0)
          .error("VEHICLE", "a Solomon file has this line after its name", "check the format");
    }
    Problem.Builder problem = Problem.builder().rounding(Rounding.TRUNC1);
    requireHeading(source, start + 1, "NUMBER CAPACITY", List.of("NUMBER", "CAPACITY"));
    Line fleet = line(source, start + 2, "the number of vehicles");
    List<String> fields = fleet.fields("VEHICLE", List.of("number", "capacity"));
    int count = fleet.whole("number", fields.get(0));
    double capacity = fleet.decimal("capacity", fields.get(1));
    fleet.blame(() -> problem.vehicles("vehicle", v -> v.count(count).capacity(capacity)));
    requireHeading(source, start + 3, "CUSTOMER", List.of("CUSTOMER"));
    requireHeading(
        source,
        start + 4,
        "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME",
        HEADING_WORDS);
    readRow(problem, line(source, start + 5, "the depot's row"), true);
    List<Line> customers = lines.subList(start + 6, lines.size());
    for (Line row : customers) {
      readRow(problem, row, false);
    }
    if (source.endsAbruptly() && customers.size() > CONVINCING_ROWS) {
      requireWholeLastField(customers);
    }
    return problem.build();
  }

  private static Line line(Source source, int index, String expected) {
    if (index >= source.lines().size()) {
      throw source.cutOff("", "before " + expected);
    }
    return source.lines().get(index);
  }

  /** The words must come in order, or columns that were swapped would be misread. */
  private static void requireHeading(Source source, int index, String usual, List<String> words) {
    Line line = line(source, index, "the heading " + usual);
    String text = line.text().toUpperCase(Locale.ROOT);
    int position = 0;
    for (String word : words) {
      position = text.indexOf(word, position);
      if (position < 0) {
        throw line.error(
            "heading",
            "found " + Line.quote(line.text()),
            "this line must read " + usual + "; check also that the file is not cut off");
      }
    }
  }

  private static void readRow(Problem.Builder problem, Line row, boolean depot) {
    List<String> fields = row.fields("CUSTOMER", COLUMNS);
    String id = fields.get(0);
    if (!isId(id)) {
      throw row.error("id", Line.quote(id) + " is not a customer number", "write digits only");
    }
    double[] values = new double[COLUMNS.size()];
    for (int i = 1; i < values.length; i++) {
      values[i] = row.decimal(COLUMNS.get(i), fields.get(i));
    }
    double x = values[1];
    double y = values[2];
    double demand = values[3];
    double ready = values[4];
    double due = values[5];
    double service = values[6];
    if (!depot) {
      row.blame(
          () ->
              problem.customer(
                  id, c -> c.at(x, y).demand(demand).window(ready, due).service(service)));
    } else if (demand != 0 || service != 0) {
      String field = demand != 0 ? "demand" : "service time";
      throw row.error(
          field, "the first row is the depot, yet has a " + field, "put the depot first, with 0");
    } else {
      row.blame(() -> problem.depot(id, d -> d.at(x, y).window(ready, due)));
    }
  }

  private static boolean isId(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** The format has no count and no end mark, so this is the only sign of "90" cut to "9". */
  private static void requireWholeLastField(List<Line> rows) {
    Line last = rows.get(rows.size() - 1);
    String usual = lastField(rows.get(0));
    boolean cut = usual.startsWith(lastField(last));
    for (int i = 1; cut && i < rows.size() - 1; i++) {
      cut = lastField(rows.get(i)).equals(usual);
    }
    if (cut && Double.parseDouble(usual) != Double.parseDouble(lastField(last))) {
      throw last.error(
          "service time",
          "the file ends in " + lastField(last) + " where all other customers have " + usual,
          "if it is cut off, copy it again in full; if not, end it with a line break");
    }
  }

  private static String lastField(Line row) {
    return row.text().substring(row.text().lastIndexOf(' ') + 1);
  }

  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    VehicleType type = problem.vehicleTypes().get(0);
    FILE.allowOnly(problem, Feature.DEMAND);
    FILE.require(euclidean, "a matrix");
    FILE.require(problem.rounding() == Rounding.TRUNC1, "any rounding but trunc1");
    FILE.require(Double.isFinite(type.capacity()), "a vehicle without a capacity");
    StringBuilder text = new StringBuilder(name).append("\n\nVEHICLE\n    NUMBER  CAPACITY\n");
    int count = type.count().orElse(problem.customers().size());
    appendRow(text, Integer.toString(count), type.capacity());
    text.append("\nCUSTOMER\n  CUST NO.   XCOORD.   YCOORD.    DEMAND")
        .append("  READY TIME  DUE DATE  SERVICE TIME\n\n");
    appendPlace(text, type.depot(), 0, 0);
    for (Customer customer : problem.customers()) {
      appendPlace(text, customer, customer.demand(), customer.service());
    }
    return text.toString();
  }

  private static void appendPlace(StringBuilder text, Place place, double demand, double service) {
    FILE.require(isId(place.id()), "an id that is no number (" + place + ")");
    appendRow(
        text, place.id(), place.x(), place.y(), demand, place.ready(), FILE.due(place), service);
  }

  private static void appendRow(StringBuilder text, String first, double... others) {
    appendCell(text, first);
    for (double value : others) {
      appendCell(text, Decimals.exact(value));
    }
    text.append('\n');
  }

  private static void appendCell(StringBuilder text, String cell) {
    text.append(" ".repeat(Math.max(1, COLUMN_WIDTH - cell.length()))).append(cell);
  }
}
