package dev.colonnade.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A problem of any {@link Family} that has been read, with all that the commands do to it. */
interface Job {
  /** The number of customers, trips, legs or other tasks. */
  int size();

  /** The size in words, as in "50 trips, 2 depots". */
  String summary();

  /** How distances come about; {@code matrix} where the file gives the costs. */
  default String rounding() {
    return "matrix";
  }

  /** Further fields for {@code problem} in the JSON result. */
  default Map<String, Object> facts() {
    return Map.of();
  }

  /** What the reader has passed over or assumed, for standard error. */
  default List<String> warnings() {
    return List.of();
  }

  /** The problem, if it is one of routing. */
  default Optional<Problem> routing() {
    return Optional.empty();
  }

  /** Solves, from a plan that {@link #check} has passed if there is one. */
  Result solve(Solver solver, Optional<Plan> initial);

  Plan readPlan(Path file);

  Verdict check(Plan plan);

  /** Further lines on a solve that has ended, made by {@link PlanText#line}. */
  default String findings() {
    return "";
  }

  /** The plan for a person to read, in lines made by {@link PlanText#line}. */
  default String text(Plan plan) {
    return PlanText.of(plan);
  }

  /** Writes {@code routes} and {@code unserved}, and any fields of its own, into an open object. */
  default void writeFields(JsonGenerator json, Plan plan) throws IOException {
    PlanFields.write(json, plan);
  }

  /** A checked plan as the tables and the page show it; without a plan, the places alone. */
  Outline outline(Optional<Plan> plan);

  /** A sentence that limits what is said to be proven, or none. */
  default String proviso() {
    return "";
  }

  /** Whether fewer routes come before a lower cost. */
  default boolean fewestFirst() {
    return false;
  }

  /** Whether a {@code .sol} file can hold its plans. */
  default boolean hasSol() {
    return false;
  }

  /** Only where {@link #hasSol}. */
  default void writeSol(Path file, Plan plan) {
    throw new UnsupportedOperationException();
  }
}
