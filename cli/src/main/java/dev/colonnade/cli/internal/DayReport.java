package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Replanner;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Step;
import dev.colonnade.instances.Problem;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A replanned day, as text or as JSON: what {@link Report} says of a solve, and the steps.
 *
 * @param steps the first plan, and then each replanning
 */
record DayReport(
    Problem problem,
    Result result,
    List<String> vehicles,
    List<Step> steps,
    Optional<Result> hindsight) {

  static DayReport of(Replanner day) {
    return new DayReport(
        day.problem(), day.result(), day.vehicles(), day.steps(), Optional.empty());
  }

  DayReport with(Result known) {
    return new DayReport(problem, result, vehicles, steps, Optional.of(known));
  }

  Job job() {
    return new RoutingFamily.Routing(problem, List.of());
  }

  /** The share of the day's cost that hindsight would have saved. */
  private OptionalDouble regret(Result known) {
    if (result.objective().isEmpty() || known.objective().isEmpty()) {
      return OptionalDouble.empty();
    }
    double cost = result.objective().getAsDouble();
    return OptionalDouble.of(cost == 0 ? 0 : (cost - known.objective().getAsDouble()) / cost);
  }

  static String line(Step step) {
    StringJoiner line = new StringJoiner("; ");
    line.add(step.events().isEmpty() ? "first plan" : String.join(", ", step.events()));
    line.add(
        Words.of(step.status()) + (step.cost().isEmpty() ? "" : " " + Figures.brief(step.cost())));
    for (Step.Change kind : Step.Change.values()) {
      if (!step.changed(kind).isEmpty() && !step.events().isEmpty()) {
        line.add(Words.of(kind) + " " + String.join(" ", step.changed(kind)));
      }
    }
    return Figures.brief(step.time()) + ": " + line;
  }

  String text(Terminal terminal) {
    StringBuilder text = new StringBuilder(Report.of(result, new Trace(), terminal).text(job()));
    if (!vehicles.isEmpty()) {
      PlanText.line(text, "Vehicles", String.join(" ", vehicles));
    }
    for (int i = 1; i < steps.size(); i++) {
      PlanText.line(text, "Step " + i, line(steps.get(i)));
    }
    hindsight.ifPresent(
        known ->
            PlanText.line(
                text,
                "Hindsight",
                Words.of(known.status())
                    + (regret(known).isEmpty()
                        ? ""
                        : " "
                            + Figures.brief(known.objective())
                            + ", gap "
                            + Figures.percent(regret(known)))));
    return text.toString();
  }

  String json(String name, Terminal terminal) throws IOException {
    String solve = Report.of(result, new Trace(), terminal).json(name, job()).strip();
    String own =
        Json.line(
            json -> {
              Json.field(json, "vehicles", vehicles);
              Json.field(json, "initial", fields(steps.get(0)));
              Json.field(json, "steps", steps.stream().skip(1).map(DayReport::fields).toList());
              if (hindsight.isPresent()) {
                Json.field(json, "hindsight", fields(hindsight.get()));
              }
            });
    return solve.substring(0, solve.length() - 1) + "," + own.substring(1);
  }

  private Map<String, @Nullable Object> fields(Result known) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", Words.of(known.status()));
    fields.put("objective", Figures.significant(known.objective(), Figures.FULL_DIGITS));
    fields.put("lowerBound", Figures.significant(known.lowerBound(), Figures.FULL_DIGITS));
    fields.put("gap", Figures.significant(regret(known), Figures.SHORT_DIGITS));
    return fields;
  }

  private static Map<String, @Nullable Object> fields(Step step) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("time", Figures.significant(OptionalDouble.of(step.time()), Figures.FULL_DIGITS));
    fields.put("events", step.events());
    fields.put("status", Words.of(step.status()));
    fields.put("cost", Figures.significant(step.cost(), Figures.FULL_DIGITS));
    fields.put("lowerBound", Figures.significant(step.lowerBound(), Figures.FULL_DIGITS));
    fields.put("seconds", Figures.fixed(step.elapsed().toNanos() / 1e9, 4));
    Map<String, List<String>> changes = new LinkedHashMap<>();
    for (Step.Change kind : Step.Change.values()) {
      changes.put(kind == Step.Change.IN_VAIN ? "inVain" : Words.of(kind), step.changed(kind));
    }
    fields.put("changes", changes);
    fields.put("nodes", step.statistics().nodes());
    fields.put("columns", step.statistics().columns());
    fields.put("cuts", step.statistics().cuts());
    return fields;
  }
}
