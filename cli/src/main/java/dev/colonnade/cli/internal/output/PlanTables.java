package dev.colonnade.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.cli.internal.output.Outline.Kind;
import dev.colonnade.cli.internal.output.Outline.Site;
import dev.colonnade.cli.internal.output.Outline.Step;
import dev.colonnade.cli.internal.output.Outline.Track;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.PlanFields;
import dev.colonnade.instances.internal.sheets.CsvWriter;
import dev.colonnade.instances.internal.sheets.WorkbookWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A plan as spreadsheets. A figure that a family does not have is an empty cell. */
public final class PlanTables {
  private final Outline outline;
  private final Map<String, Site> sites;
  private final int dimensions;

  public PlanTables(Outline outline) {
    this.outline = outline;
    sites = outline.coordinates();
    dimensions = outline.tracks().stream().mapToInt(t -> t.capacity().size()).max().orElse(0);
  }

  /**
   * The steps. Excel takes a file for UTF-8 only after a byte-order mark, which ASCII is spared.
   */
  public byte[] csv() {
    String text = CsvWriter.text(steps());
    return (text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text).getBytes(UTF_8);
  }

  public byte[] workbook(String name, Proof proof) {
    return new WorkbookWriter()
        .sheet("Stops", steps())
        .sheet("Routes", routes())
        .sheet("Summary", summary(name, proof))
        .bytes();
  }

  private List<List<Object>> steps() {
    List<Object> header = cells("route", "vehicle", "position", "kind", "id");
    if (outline.hasCoordinates()) {
      header.addAll(
          outline.ground() == Outline.Ground.GLOBE ? cells("lon", "lat") : cells("x", "y"));
    }
    header.addAll(cells("distance", "arrival", "wait", "start", "end", "ready", "due"));
    for (int d = 1; d <= dimensions; d++) {
      header.add(d == 1 ? "on_board" : "on_board_" + d);
    }
    header.add("note");
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    int number = 0;
    for (Track track : outline.tracks()) {
      number++;
      int position = 0;
      for (Step step : track.steps()) {
        Object place = step.kind() == Kind.STOP ? ++position : "";
        rows.add(row(cells(number, track.vehicle(), place, Words.of(step.kind())), step));
      }
    }
    for (String id : outline.unserved()) {
      Step none = Step.of(Kind.STOP, id, Double.NaN, Double.NaN, "");
      rows.add(row(cells("", "", "", "unserved"), none));
    }
    return rows;
  }

  private List<Object> row(List<Object> row, Step step) {
    row.add(step.id());
    if (outline.hasCoordinates()) {
      Site site = sites.get(step.id());
      row.addAll(site == null ? cells("", "") : cells(site.x(), site.y()));
    }
    Window met =
        step.windows().stream()
            .min(Comparator.comparingDouble(window -> miss(window, step.start())))
            .orElse(new Window(Double.NaN, Double.NaN));
    row.addAll(cells(number(step.leg().distance()), time(step.arrival())));
    row.add(number(number(step.start()) - number(step.arrival())));
    row.addAll(cells(time(step.start()), time(step.end()), time(met.ready()), time(met.due())));
    for (int d = 0; d < dimensions; d++) {
      row.add(d < step.loads().size() ? number(step.loads().get(d)) : "");
    }
    row.add(step.note());
    return row;
  }

  private static double miss(Window window, double start) {
    return Math.max(window.ready() - start, start - window.due());
  }

  private List<List<Object>> routes() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(cells("route", "vehicle", "stops", "cost", "distance", "start", "end"));
    for (Track track : outline.tracks()) {
      List<Object> row = cells(rows.size(), track.vehicle(), track.stops(), number(track.cost()));
      row.addAll(cells(number(track.distance()), time(track.start()), time(track.end())));
      rows.add(row);
    }
    return rows;
  }

  private List<List<Object>> summary(String name, Proof proof) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(cells("problem", name));
    rows.add(cells("status", Words.of(proof.status())));
    rows.add(cells("objective", number(proof.objective().orElse(Double.NaN))));
    rows.add(cells("lowerBound", number(proof.lowerBound().orElse(Double.NaN))));
    rows.add(cells("gap", number(proof.gap().orElse(Double.NaN))));
    rows.add(cells("routes", outline.tracks().size()));
    rows.add(cells("unserved", outline.unserved().size()));
    rows.add(cells("proof", proof.sentence()));
    proof.reasons().forEach(reason -> rows.add(cells("reason", reason)));
    rows.add(cells("formatVersion", PlanFields.FORMAT_VERSION));
    return rows;
  }

  private Object time(double time) {
    boolean clock = outline.terms().clock() && Double.isFinite(time) && time >= 0;
    return clock ? Clock.text(time) : number(time);
  }

  /** Free of floating-point noise. */
  private static double number(double value) {
    return Double.isFinite(value) ? Double.parseDouble(Figures.brief(value)) : Double.NaN;
  }

  private static List<Object> cells(Object... cells) {
    return new ArrayList<>(List.of(cells));
  }
}
