package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.Timetable;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.instances.internal.formats.Mdvsp;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.TripCsv;
import java.util.List;
import java.util.Map;

/** Vehicle scheduling, from a matrix or from a timetable. */
final class TripFamily implements Family {
  private static final String MATRIX = "mdvsp";
  private static final int USUAL_DEPOTS = 2;

  @Override
  public List<String> formats() {
    return List.of(MATRIX, "trips");
  }

  @Override
  public boolean recognises(String format, Source source) {
    return format.equals(MATRIX) ? Mdvsp.recognises(source) : TripCsv.recognises(source);
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    options.allow(format, "--customers", "--vehicles");
    TripProblem whole = format.equals(MATRIX) ? Mdvsp.read(source) : TripCsv.read(source).build();
    TripProblem first = options.customers().map(whole::withFirstTrips).orElse(whole);
    TripProblem problem = options.vehicles().map(first::withVehicles).orElse(first);
    int trips = problem.size() - problem.depotCount();
    return new PlainJob(
        trips,
        Words.counted(trips, "trip") + ", " + Words.counted(problem.depotCount(), "depot"),
        Map.of("depots", problem.depotCount()),
        problem::check,
        plan -> TaskOutlines.of(problem, plan),
        (solver, initial) ->
            initial.isPresent() ? solver.solve(problem, initial.get()) : solver.solve(problem));
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    options.allow(format, "--depots");
    Timetable day =
        Timetable.generate(options.size(), options.depots(USUAL_DEPOTS), options.seed());
    return format.equals(MATRIX) ? Mdvsp.write(day.build()) : day.toCsv();
  }
}
