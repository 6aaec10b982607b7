package dev.colonnade.cli.internal;

import static dev.colonnade.cli.internal.Figures.FULL_DIGITS;
import static dev.colonnade.cli.internal.Figures.SHORT_DIGITS;
import static dev.colonnade.cli.internal.Figures.significant;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.hybrid.PriceOfRobustness;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.RobustSolver;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A routing job whose plans must survive an uncertainty. */
final class RobustJob implements Job {
  private final Job plain;
  private final Problem problem;
  private final Uncertainty uncertainty;
  private final boolean priced;

  /** Set on the solve's thread; null until it has ended. */
  private volatile @Nullable PriceOfRobustness price;

  RobustJob(Job plain, Problem problem, Uncertainty uncertainty, boolean priced) {
    this.plain = plain;
    this.problem = problem;
    this.uncertainty = uncertainty;
    this.priced = priced;
  }

  @Override
  public Result solve(Solver solver, Optional<Plan> initial) {
    RobustSolver robust = RobustSolver.of(solver, uncertainty);
    if (!priced) {
      return initial.isPresent() ? robust.solve(problem, initial.get()) : robust.solve(problem);
    }
    PriceOfRobustness both =
        initial.isPresent() ? robust.compare(problem, initial.get()) : robust.compare(problem);
    price = both;
    return both.robust();
  }

  @Override
  public Verdict check(Plan plan) {
    return RobustChecker.check(problem, plan, uncertainty);
  }

  @Override
  public String findings() {
    StringBuilder text = new StringBuilder();
    PlanText.line(text, "Against", uncertainty.toString());
    PriceOfRobustness known = price;
    if (known != null) {
      PlanText.line(text, "Plain", plainText(known.plain()));
      if (known.robust().plan().isPresent()) {
        PlanText.line(text, "Price", priceText(known));
      }
    }
    return text.toString();
  }

  private static String plainText(Result result) {
    return result
            .plan()
            .map(
                plan ->
                    Figures.brief(plan.cost())
                        + ", "
                        + Words.counted(plan.routes().size(), "route")
                        + ", ")
            .orElse("")
        + Words.of(result.status());
  }

  private static String priceText(PriceOfRobustness price) {
    if (price.amount().isEmpty()) {
      boolean robust = price.robust().status() == Status.OPTIMAL;
      return "not known, as the " + (robust ? "plain" : "robust") + " optimum is not proven";
    }
    return Figures.brief(price.amount())
        + (price.share().isEmpty() ? "" : " (" + Figures.percent(price.share()) + ")");
  }

  @Override
  public void writeFields(JsonGenerator json, Plan plan) throws IOException {
    plain.writeFields(json, plan);
    Map<String, @Nullable Object> fields = fields(uncertainty);
    if (priced) {
      Optional<PriceOfRobustness> known = Optional.ofNullable(price);
      fields.put("plain", known.map(both -> plainFields(both.plain())).orElse(null));
      fields.put("price", known.map(both -> significant(both.amount(), SHORT_DIGITS)).orElse(null));
      fields.put(
          "priceShare", known.map(both -> significant(both.share(), SHORT_DIGITS)).orElse(null));
    }
    Json.field(json, "robustness", fields);
  }

  /** The uncertainty as JSON has it; a budget without a limit is null. */
  static Map<String, @Nullable Object> fields(Uncertainty uncertainty) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    int legs = uncertainty.travelBudget();
    fields.put("delay", number(uncertainty.delay()));
    fields.put("delayBudget", number(uncertainty.delayBudget()));
    fields.put("travelDeviation", number(uncertainty.travelDeviation()));
    fields.put("travelBudget", legs == Integer.MAX_VALUE ? null : legs);
    fields.put("timetable", uncertainty.hasFixedTimetable() ? "fixed" : "adaptive");
    return fields;
  }

  private static @Nullable BigDecimal number(double value) {
    return Double.isFinite(value) ? significant(OptionalDouble.of(value), FULL_DIGITS) : null;
  }

  private static Map<String, @Nullable Object> plainFields(Result result) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", Words.of(result.status()));
    fields.put("objective", significant(result.objective(), FULL_DIGITS));
    fields.put("lowerBound", significant(result.lowerBound(), FULL_DIGITS));
    fields.put("routes", result.plan().map(plan -> plan.routes().size()).orElse(null));
    return fields;
  }

  @Override
  public int size() {
    return plain.size();
  }

  @Override
  public String summary() {
    return plain.summary() + ", against " + uncertainty;
  }

  @Override
  public String rounding() {
    return plain.rounding();
  }

  @Override
  public Map<String, Object> facts() {
    return plain.facts();
  }

  @Override
  public List<String> warnings() {
    return plain.warnings();
  }

  @Override
  public Optional<Problem> routing() {
    return plain.routing();
  }

  @Override
  public Plan readPlan(Path file) {
    return plain.readPlan(file);
  }

  @Override
  public String text(Plan plan) {
    return plain.text(plan);
  }

  @Override
  public Outline outline(Optional<Plan> plan) {
    return plain.outline(plan);
  }

  @Override
  public String proviso() {
    return "Only plans that withstand " + uncertainty + " count.";
  }

  @Override
  public boolean fewestFirst() {
    return plain.fewestFirst();
  }

  @Override
  public boolean hasSol() {
    return plain.hasSol();
  }

  @Override
  public void writeSol(Path file, Plan plan) {
    plain.writeSol(file, plan);
  }
}
