package dev.colonnade.instances.internal.vroom;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Supplement;

/**
 * Reads VROOM's input. Times stay seconds, and the cost is VROOM's: by default, seconds of driving.
 */
public final class Vroom implements Format {
  @Override
  public boolean recognises(Source source) {
    String text = source.text();
    return source.lines().get(0).text().startsWith("{")
        && !text.contains("\"formatVersion\"")
        && (text.contains("\"jobs\"") || text.contains("\"shipments\""));
  }

  @Override
  public Problem read(Source source) {
    return read(source, new Supplement());
  }

  @Override
  public Problem read(Source source, Supplement supplement) {
    supplement.allow("--speed");
    JsonValue input = JsonValue.parse(source);
    Keys.allow(input, "jobs shipments vehicles matrices matrix options", "");
    // The option g only asks VROOM's server for the geometry of the routes.
    input.with("options", options -> Keys.allow(options, "g", "c t x l"));
    Problem.Builder problem = Problem.builder();
    Locations locations = new Locations(input, supplement);
    Keys keys = new Keys();
    Vehicles vehicles = new Vehicles(input.field("vehicles"), keys, locations, problem);
    new Tasks(keys, locations, problem).read(input);
    vehicles.addTypes();
    return input.blameFor(problem.geographic()::build);
  }
}
