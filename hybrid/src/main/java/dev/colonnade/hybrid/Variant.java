package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.variants.Combinations;
import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alternative to the standard algorithm, for studies of routing {@link Problem}s. Immutable.
 *
 * <pre>{@code
 * Variant variant = Variant.STANDARD.with(RouteRelaxation.withoutCyclesUpTo(2));
 * Result result = Solver.builder().variant(variant).build().solve(problem);
 * }</pre>
 *
 * <p>Every variant gives valid bounds. A solve refuses, with an {@link InputException}, the choices
 * that do not go with each other or with its problem.
 */
public final class Variant {
  /** What a solver does unless told otherwise. */
  public static final Variant STANDARD =
      new Variant(
          Method.BRANCH_CUT_PRICE, RouteRelaxation.AUTO, Labels.AUTO, CpBound.PATHS, List.of());

  /** The algorithm as a whole. All but the first are baselines. */
  public enum Method {
    BRANCH_CUT_PRICE,
    /** Branch and bound on a state-space relaxation (Kolen, Rinnooy Kan and Trienekens 1987). */
    KOLEN,
    /** The Lagrangean bound by subgradient steps. It does not branch. */
    SUBGRADIENT,
    /** The Lagrangean bound by cutting planes in a trust region. It does not branch. */
    CUTTING_PLANE,
    /** One Choco model of the whole problem. */
    CHOCO
  }

  /**
   * The labeling algorithm. The versions of Rahmani (2014) correct labels, and bring their own
   * relaxation: elementary routes for A, C, E and G, and ng sets of 3 for the others. With requests
   * or costs on the timetable they are heuristics, and the standard engine gives every bound.
   */
  public enum Labels {
    /** Buckets, in two directions where the problem allows it. */
    AUTO,
    /** Buckets, from both ends to the middle. */
    BIDIRECTIONAL,
    /** Buckets, from the start alone. */
    FORWARD,
    /** Textbook label setting: the earliest label is extended first. */
    SETTING,
    /** Textbook label correcting: the oldest label is extended first. */
    CORRECTING,
    /** New and old labels are tested against each other. */
    RAHMANI_A,
    /** As A. */
    RAHMANI_B,
    /** Only the new label is tested. */
    RAHMANI_C,
    /** As C. */
    RAHMANI_D,
    /** As A, among labels of the same time. */
    RAHMANI_E,
    /** As E. */
    RAHMANI_F,
    /** As C, among labels of the same time. */
    RAHMANI_G,
    /** As G. */
    RAHMANI_H
  }

  /** What bounds the rest of a route in the complete search of constraint programming. */
  public enum CpBound {
    /** Shortest ng-paths within the windows, from labeling. */
    PATHS,
    /** The duals of an assignment of successors. */
    ASSIGNMENT
  }

  private final Method method;
  private final RouteRelaxation relaxation;
  private final Labels labels;
  private final CpBound cpBound;
  private final List<Plugin> plugins;

  private Variant(
      Method method,
      RouteRelaxation relaxation,
      Labels labels,
      CpBound cpBound,
      List<Plugin> plugins) {
    this.method = requireNonNull(method, "method");
    this.relaxation = requireNonNull(relaxation, "relaxation");
    this.labels = requireNonNull(labels, "labels");
    this.cpBound = requireNonNull(cpBound, "cpBound");
    this.plugins = List.copyOf(plugins);
  }

  /** This variant with another method. */
  public Variant with(Method other) {
    return new Variant(other, relaxation, labels, cpBound, plugins);
  }

  /** This variant with another relaxation. */
  public Variant with(RouteRelaxation other) {
    return new Variant(method, other, labels, cpBound, plugins);
  }

  /** This variant with another labeling algorithm. */
  public Variant with(Labels other) {
    return new Variant(method, relaxation, other, cpBound, plugins);
  }

  /** This variant with another bound for constraint programming. */
  public Variant with(CpBound other) {
    return new Variant(method, relaxation, labels, other, plugins);
  }

  /** This variant with one more plug-in, which is asked after the earlier ones. */
  public Variant with(Plugin plugin) {
    List<Plugin> more = new ArrayList<>(plugins);
    more.add(requireNonNull(plugin, "plugin"));
    return new Variant(method, relaxation, labels, cpBound, more);
  }

  /** Default: {@link Method#BRANCH_CUT_PRICE}. */
  public Method method() {
    return method;
  }

  /** Default: {@link RouteRelaxation#AUTO}. */
  public RouteRelaxation relaxation() {
    return relaxation;
  }

  /** Default: {@link Labels#AUTO}. */
  public Labels labels() {
    return labels;
  }

  /** Default: {@link CpBound#PATHS}. */
  public CpBound cpBound() {
    return cpBound;
  }

  /** Default: none. */
  public List<Plugin> plugins() {
    return plugins;
  }

  /**
   * Refuses, ahead of any solve, what no problem could be solved with under a pricing strategy.
   *
   * @throws InputException that names the two choices
   */
  public void requireConsistent(Pricing pricing) {
    Combinations.require(this, pricing);
  }

  private List<Object> parts() {
    return List.of(method, relaxation, labels, cpBound, plugins);
  }

  boolean isStandard() {
    return equals(STANDARD);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return parts().toString();
  }
}
