package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.output.Outline.Ground;
import dev.colonnade.cli.internal.output.Outline.Kind;
import dev.colonnade.cli.internal.output.Outline.Site;
import dev.colonnade.cli.internal.output.Outline.Step;
import dev.colonnade.cli.internal.output.Outline.Terms;
import dev.colonnade.cli.internal.output.Outline.Track;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.instances.drivers.Duties;
import dev.colonnade.instances.drivers.Piece;
import dev.colonnade.instances.pairings.Leg;
import dev.colonnade.instances.pairings.Pairings;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outlines of checked tours, vehicle schedules and crew schedules. */
public final class TaskOutlines {
  private TaskOutlines() {}

  public static Outline of(TourProblem problem, Plan plan) {
    List<String> ids = IntStream.range(0, problem.size()).mapToObj(problem::id).toList();
    List<Site> sites = Sketch.of(ids, 1, problem::cost);
    return new Outline(
        new Terms("tour", "tours", "stop", false),
        sites.isEmpty() ? Ground.NONE : Ground.SKETCH,
        sites,
        plan.routes().stream().map(route -> tour(problem, route)).toList(),
        List.of());
  }

  private static Track tour(TourProblem problem, Plan.Route route) {
    Map<String, Integer> numbers = numbers(problem.size(), problem::id);
    List<Step> steps = new ArrayList<>();
    steps.add(visit(problem, Kind.START, 0, 0, Double.NaN, route.departure()));
    int at = 0;
    for (Plan.Stop stop : route.stops()) {
      int next = Objects.requireNonNull(numbers.get(stop.id()));
      steps.add(visit(problem, Kind.STOP, at, next, stop.arrival(), stop.start()));
      at = next;
    }
    steps.add(visit(problem, Kind.END, at, 0, route.returnTime(), route.returnTime()));
    return new Track(route.vehicle(), route.cost(), List.of(), steps);
  }

  /** The time of a leg includes the service before it, so a visit takes none. */
  private static Step visit(
      TourProblem problem, Kind kind, int from, int to, double arrival, double start) {
    return new Step(
        kind,
        problem.id(to),
        from == to ? Outline.Leg.NONE : new Outline.Leg(Double.NaN, problem.time(from, to)),
        arrival,
        start,
        start,
        RouteOutlines.limiting(List.of(problem.window(to))),
        List.of(),
        "");
  }

  public static Outline of(TripProblem problem, Plan plan) {
    Terms terms = new Terms("block", "blocks", "trip", true);
    return fixed(terms, plan, numbers(problem.size(), problem::id), problem::start, problem::end);
  }

  public static Outline of(CrewProblem problem, Plan plan) {
    Terms terms = new Terms("crew", "crews", "task", false);
    return fixed(
        terms, plan, numbers(problem.size(), problem::id), problem::start, problem::finish);
  }

  private static Outline fixed(
      Terms terms,
      Plan plan,
      Map<String, Integer> numbers,
      IntToDoubleFunction start,
      IntToDoubleFunction end) {
    List<Track> tracks = new ArrayList<>();
    for (Plan.Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (Plan.Stop stop : route.stops()) {
        int task = Objects.requireNonNull(numbers.get(stop.id()));
        steps.add(
            Step.of(Kind.STOP, stop.id(), start.applyAsDouble(task), end.applyAsDouble(task), ""));
      }
      tracks.add(new Track(route.vehicle(), route.cost(), List.of(), steps));
    }
    return unplaced(terms, tracks);
  }

  public static Outline of(Duties duties) {
    List<Track> tracks = new ArrayList<>();
    for (Duties.Duty duty : duties.duties()) {
      List<Step> steps = parted(duty.spells(), TaskOutlines::drive);
      tracks.add(new Track(duty.type(), duty.cost(), List.of(), steps));
    }
    return unplaced(new Terms("duty", "duties", "piece", true), tracks);
  }

  private static Step drive(Piece piece) {
    String note = piece.from() + " to " + piece.to() + " on " + piece.block();
    return Step.of(Kind.STOP, piece.id(), piece.start(), piece.end(), note);
  }

  public static Outline of(Pairings pairings) {
    List<Track> tracks = new ArrayList<>();
    for (Pairings.Pairing pairing : pairings.pairings()) {
      List<Step> steps = parted(pairing.duties(), leg -> fly(leg, pairing));
      tracks.add(new Track(pairing.base(), pairing.cost(), List.of(), steps));
    }
    return unplaced(new Terms("pairing", "pairings", "leg", true), tracks);
  }

  private static Step fly(Leg leg, Pairings.Pairing pairing) {
    Kind kind = pairing.deadheads().contains(leg.id()) ? Kind.DEADHEAD : Kind.STOP;
    return Step.of(kind, leg.id(), leg.departure(), leg.arrival(), leg.from() + " to " + leg.to());
  }

  /** A path is timed only if each of its tasks has a span; a resource need not be a time. */
  public static Outline of(Schedule schedule) {
    List<Track> tracks = new ArrayList<>();
    for (Schedule.Path path : schedule.paths()) {
      List<Step> steps = new ArrayList<>();
      for (Schedule.Visit visit : path.visits()) {
        Node node = visit.node();
        Node.Span span = node.span().orElse(new Node.Span(Double.NaN, Double.NaN));
        node.task()
            .ifPresent(task -> steps.add(Step.of(Kind.STOP, task, span.start(), span.end(), "")));
      }
      tracks.add(new Track(path.commodity(), path.cost(), List.of(), steps));
    }
    return unplaced(new Terms("path", "paths", "task", false), tracks);
  }

  /** The steps of stretches of work, with a break between any two stretches. */
  private static <T> List<Step> parted(List<List<T>> stretches, Function<T, Step> work) {
    List<Step> steps = new ArrayList<>();
    for (List<T> stretch : stretches) {
      List<Step> next = stretch.stream().map(work).toList();
      if (!steps.isEmpty() && !next.isEmpty()) {
        double from = steps.get(steps.size() - 1).end();
        steps.add(Step.of(Kind.BREAK, "", from, next.get(0).start(), ""));
      }
      steps.addAll(next);
    }
    return steps;
  }

  private static Outline unplaced(Terms terms, List<Track> tracks) {
    return new Outline(terms, Ground.NONE, List.of(), tracks, List.of());
  }

  private static Map<String, Integer> numbers(int size, IntFunction<String> id) {
    return IntStream.range(0, size).boxed().collect(Collectors.toMap(id::apply, number -> number));
  }
}
