package dev.colonnade.cli.internal;

import static dev.colonnade.cli.internal.Figures.FULL_DIGITS;
import static dev.colonnade.cli.internal.Figures.SHORT_DIGITS;
import static dev.colonnade.cli.internal.Figures.significant;

import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How far a checked plan can be from the optimum, by a solve that started from it.
 *
 * @param fewestFirst whether fewer routes come before a lower cost; the bound then holds only for
 *     plans with at most as many routes as the best
 */
record Appraisal(Verdict verdict, Report report, boolean fewestFirst) {
  /** Two sums of the same costs differ by less than this share. */
  private static final double NOISE = 1e-12;

  private double cost() {
    return verdict.plan().cost();
  }

  private int bestRoutes() {
    return report.plan().map(Plan::routes).orElse(verdict.plan().routes()).size();
  }

  private boolean hasTooManyRoutes() {
    return fewestFirst && bestRoutes() < verdict.plan().routes().size();
  }

  private boolean isBeaten() {
    return hasTooManyRoutes()
        || report.objective().orElse(cost()) < cost() - NOISE * Math.abs(cost());
  }

  private boolean isOptimal() {
    return verdict.feasible() && report.status() == Status.OPTIMAL && !isBeaten();
  }

  /** The most that a better plan can save. */
  private OptionalDouble excess() {
    if (!verdict.feasible() || hasTooManyRoutes() || report.lowerBound().isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = Math.max(0, cost() - report.lowerBound().getAsDouble());
    return OptionalDouble.of(isOptimal() ? 0 : excess);
  }

  /** The excess as a share of the plan's cost. */
  private OptionalDouble gap() {
    return excess().stream()
        .map(excess -> excess == 0 ? 0 : excess / Math.abs(cost()))
        .filter(Double::isFinite)
        .findAny();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    if (report.lowerBound().isPresent()) {
      PlanText.line(text, "Lower bound", Figures.brief(report.lowerBound()));
    }
    if (report.objective().isPresent()) {
      PlanText.line(
          text,
          report.status() == Status.OPTIMAL ? "Optimum" : "Best found",
          Figures.brief(report.objective()) + ", " + Words.counted(bestRoutes(), "route"));
    }
    report.reasons().forEach(reason -> PlanText.line(text, "Reason", reason));
    return text.append(sentence()).append(System.lineSeparator()).toString();
  }

  private String sentence() {
    if (!verdict.feasible()) {
      return report.status() == Status.INFEASIBLE
          ? "It is proven that no plan keeps all the rules."
          : "An infeasible plan has no gap; mend it first.";
    }
    if (isOptimal()) {
      return "The plan is proven optimal.";
    }
    if (hasTooManyRoutes()) {
      return "The plan is not optimal: fewer routes will do.";
    }
    if (excess().isEmpty()) {
      return "The search stopped before it had a lower bound; give a longer --time-limit.";
    }
    String amount =
        Figures.brief(excess())
            + (gap().isEmpty()
                ? ""
                : " (" + Figures.ceilingPercent(gap().getAsDouble()) + " of its cost)");
    if (report.status() == Status.OPTIMAL) {
      return "The plan costs " + amount + " more than the optimum.";
    }
    String rival =
        fewestFirst ? "the best with as many routes; fewer routes may do." : "the optimum.";
    return "The plan costs at most " + amount + " more than " + rival;
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", Words.of(report.status()));
    fields.put("lowerBound", significant(report.lowerBound(), FULL_DIGITS));
    fields.put("bestObjective", significant(report.objective(), FULL_DIGITS));
    fields.put("bestRoutes", report.plan().isPresent() ? bestRoutes() : null);
    fields.put("optimal", isOptimal());
    fields.put("excess", significant(excess(), SHORT_DIGITS));
    fields.put("gap", significant(gap(), SHORT_DIGITS));
    fields.put("reasons", report.reasons());
    return fields;
  }
}
