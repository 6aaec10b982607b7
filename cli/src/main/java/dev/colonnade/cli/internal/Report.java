package dev.colonnade.cli.internal;

import static dev.colonnade.cli.internal.Figures.FULL_DIGITS;
import static dev.colonnade.cli.internal.Figures.SHORT_DIGITS;
import static dev.colonnade.cli.internal.Figures.significant;
import static dev.colonnade.cli.internal.PlanText.line;

import dev.colonnade.cli.internal.output.Proof;
import dev.colonnade.hybrid.Progress;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Statistics;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The end of a solve, as text or as JSON.
 *
 * @param seconds of the whole process
 * @param interrupted whether Ctrl-C came before the end
 * @param statistics empty for a solve that was given up
 */
record Report(
    Status status,
    Optional<Plan> plan,
    OptionalDouble objective,
    OptionalDouble lowerBound,
    OptionalDouble gap,
    double seconds,
    boolean interrupted,
    List<String> reasons,
    long nodes,
    Optional<Statistics> statistics,
    Trace trace) {

  static Report of(Result result, Trace trace, Terminal terminal) {
    return new Report(
        result.status(),
        result.plan(),
        result.objective(),
        result.lowerBound(),
        result.gap(),
        terminal.seconds(),
        terminal.interrupt().isCancelled(),
        result.reasons(),
        result.statistics().nodes(),
        Optional.of(result.statistics()),
        trace);
  }

  /** Of a solve that did not return. Only the solver itself may claim a proof. */
  static Report abandoned(Optional<Progress> last, Trace trace, Terminal terminal) {
    Optional<Plan> plan = last.flatMap(Progress::plan);
    return new Report(
        plan.isPresent() ? Status.FEASIBLE : Status.UNKNOWN,
        plan,
        last.map(Progress::objective).orElse(OptionalDouble.empty()),
        last.map(Progress::lowerBound).orElse(OptionalDouble.empty()),
        last.map(Progress::gap).orElse(OptionalDouble.empty()),
        terminal.seconds(),
        terminal.interrupt().isCancelled(),
        List.of("the search did not stop in time, so this is the last state that it reported"),
        last.map(Progress::nodes).orElse(0L),
        Optional.empty(),
        trace);
  }

  Proof proof(Job job, String proviso) {
    return new Proof(
        status,
        objective,
        lowerBound,
        gap,
        job.fewestFirst(),
        proviso,
        seconds,
        reasons,
        trace.points());
  }

  String text(Job job) {
    StringBuilder text = new StringBuilder();
    line(text, "Status", Words.of(status));
    if (objective.isPresent()) {
      line(text, "Objective", Figures.brief(objective));
    }
    if (lowerBound.isPresent()) {
      line(text, "Lower bound", Figures.brief(lowerBound));
    }
    if (gap.isPresent()) {
      line(text, "Gap", Figures.percent(gap));
    }
    text.append(job.findings());
    line(text, "Seconds", Figures.fixed(seconds, 2).toPlainString());
    reasons.forEach(reason -> line(text, "Reason", reason));
    plan.ifPresent(found -> text.append(job.text(found)));
    return text.toString();
  }

  String json(String name, Job job) throws IOException {
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", PlanFields.FORMAT_VERSION);
          Json.field(json, "status", Words.of(status));
          Json.field(json, "objective", significant(objective, FULL_DIGITS));
          Json.field(json, "lowerBound", significant(lowerBound, FULL_DIGITS));
          Json.field(json, "gap", significant(gap, SHORT_DIGITS));
          Json.field(json, "seconds", Figures.fixed(seconds, 3));
          job.writeFields(json, plan.orElseGet(() -> Plan.builder().build()));
          Json.field(json, "reasons", reasons);
          Json.field(json, "interrupted", interrupted);
          json.writeObjectFieldStart("problem");
          Json.field(json, "name", name);
          Json.field(json, "customers", job.size());
          Json.field(json, "rounding", job.rounding());
          for (Map.Entry<String, Object> fact : new TreeMap<>(job.facts()).entrySet()) {
            Json.field(json, fact.getKey(), fact.getValue());
          }
          json.writeEndObject();
          Json.field(json, "stats", stats());
        });
  }

  private Map<String, @Nullable Object> stats() {
    Map<String, BigDecimal> phases = new LinkedHashMap<>();
    statistics
        .map(Statistics::phases)
        .orElse(Map.of())
        .forEach((phase, time) -> phases.put(phase, Figures.fixed(time.toNanos() / 1e9, 3)));
    OptionalDouble rootBound = statistics.map(Statistics::rootBound).orElse(OptionalDouble.empty());
    Map<String, @Nullable Object> stats = new LinkedHashMap<>();
    stats.put("lp", statistics.map(Statistics::lp).orElse(null));
    stats.put("nodes", nodes);
    stats.put("rootBound", significant(rootBound, SHORT_DIGITS));
    stats.put("columns", statistics.map(Statistics::columns).orElse(Map.of()));
    stats.put("cuts", statistics.map(Statistics::cuts).orElse(Map.of()));
    stats.put("steps", statistics.map(Statistics::steps).orElse(Map.of()));
    stats.put("phases", phases);
    stats.put("trace", trace.points());
    return stats;
  }
}
