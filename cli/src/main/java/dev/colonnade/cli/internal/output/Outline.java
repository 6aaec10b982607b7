package dev.colonnade.cli.internal.output;

import dev.colonnade.instances.Window;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plan of any family, with what is needed of its problem to show it. NaN stands for a figure that
 * the family does not have.
 *
 * @param sites the places that have a position, whether visited or not
 */
public record Outline(
    Terms terms, Ground ground, List<Site> sites, List<Track> tracks, List<String> unserved) {
  /**
   * How a family speaks.
   *
   * @param route what one vehicle or crew does, such as "duty"
   * @param routes the plural of that
   * @param stop what it is made of, such as "piece"
   * @param clock whether times are minutes since midnight
   */
  public record Terms(String route, String routes, String stop, boolean clock) {}

  /** What the positions of the sites mean. */
  public enum Ground {
    NONE,
    /** Made up to fit the distances. */
    SKETCH,
    PLANE,
    /** Longitude and latitude. */
    GLOBE
  }

  /** A depot or a customer on the map. */
  public record Site(String id, boolean depot, double x, double y) {}

  /** A route; {@code capacity} is by dimension, and may be infinite. */
  public record Track(String vehicle, double cost, List<Double> capacity, List<Step> steps) {
    /** The steps that do a task. */
    long stops() {
      return steps.stream().filter(step -> step.kind == Kind.STOP).count();
    }

    double distance() {
      return steps.stream()
          .mapToDouble(step -> step.leg.distance)
          .filter(Double::isFinite)
          .reduce(Double::sum)
          .orElse(Double.NaN);
    }

    double start() {
      return steps.isEmpty() ? Double.NaN : steps.get(0).start;
    }

    double end() {
      return steps.isEmpty() ? Double.NaN : steps.get(steps.size() - 1).end;
    }
  }

  /** What happens in a step. */
  public enum Kind {
    START,
    STOP,
    /** A crew rides as passengers. */
    DEADHEAD,
    BREAK,
    END
  }

  /** The way to a step, which ends at its arrival. */
  public record Leg(double distance, double time) {
    static final Leg NONE = new Leg(Double.NaN, Double.NaN);
  }

  /**
   * A part of a route.
   *
   * @param windows when it may start; empty for any time
   * @param loads what is on board afterwards, by dimension
   */
  public record Step(
      Kind kind,
      String id,
      Leg leg,
      double arrival,
      double start,
      double end,
      List<Window> windows,
      List<Double> loads,
      String note) {
    /** A step that has only its times. */
    static Step of(Kind kind, String id, double start, double end, String note) {
      return new Step(kind, id, Leg.NONE, Double.NaN, start, end, List.of(), List.of(), note);
    }
  }

  public boolean hasCoordinates() {
    return ground == Ground.PLANE || ground == Ground.GLOBE;
  }

  /** The sites by id, if their positions are real. */
  Map<String, Site> coordinates() {
    return hasCoordinates()
        ? sites.stream().collect(Collectors.toMap(Site::id, site -> site))
        : Map.of();
  }
}
