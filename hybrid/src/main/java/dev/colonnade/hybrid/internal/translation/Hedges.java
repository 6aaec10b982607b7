package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.internal.Margins;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Hedge;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Rules;
import java.util.Arrays;
import java.util.List;

/** Gives the graph of each vehicle type a {@link Hedge} against what changed data do not cover. */
final class Hedges {
  /** Up to this many stops, a test of all triples takes less than building the graph. */
  private static final int MOST_STOPS_TO_TEST = 400;

  private final Counterpart counterpart;
  private final Jobs jobs;
  private final Legs legs;
  private final int slowLegs;
  private final Scale scale;
  private final long[][] uses;
  private final long[][] extras;

  private Hedges(Counterpart counterpart, Jobs jobs, Legs legs) {
    this.counterpart = counterpart;
    this.jobs = jobs;
    this.legs = legs;
    slowLegs = counterpart.slowLegs();
    int sink = legs.sink();
    double[][] slack = new double[sink][sink + 1];
    for (int tail = 0; tail < sink && slowLegs > 0; tail++) {
      for (int head = 1; head <= sink; head++) {
        if (legs.exists(tail, head)) {
          slack[tail][head] = Margins.product(legs.travel(tail, head), counterpart.deviation());
        }
      }
    }
    scale = scale(slack);
    uses = new long[sink][sink + 1];
    extras = new long[sink][sink + 1];
    for (int tail = 0; tail < sink; tail++) {
      for (int head = 1; head <= sink; head++) {
        uses[tail][head] = scale.use(legs.duration(tail, head));
        extras[tail][head] = scale.use(slack[tail][head]);
      }
    }
  }

  /** The network is that of the counterpart's problem, whose customers have one window each. */
  static Network addTo(Network network, Counterpart counterpart) {
    Problem problem = counterpart.problem();
    Jobs jobs = new Jobs(problem);
    List<Legs> types = Legs.of(problem);
    return network.withGraphs(
        k ->
            k < types.size()
                ? new Hedges(counterpart, jobs, types.get(k)).addTo(network.graph(k))
                : network.graph(k));
  }

  private double delayedReady(int stop) {
    boolean exposed = !legs.isEnd(stop) && counterpart.isExposed(stop - 1);
    return exposed ? Margins.sum(legs.ready(stop), counterpart.delay()) : legs.ready(stop);
  }

  /** Every limit is whole on it, since a chain of lags may pass any of them. */
  private Scale scale(double[][] slack) {
    Digits digits = new Digits();
    double lastOpening = 0;
    double drives = 0;
    double leastLimit = Math.min(legs.type().maxDuration(), legs.due(Graph.SOURCE));
    digits.add(legs.type().maxDuration());
    for (int tail = 0; tail < legs.sink(); tail++) {
      for (double value :
          new double[] {legs.ready(tail), delayedReady(tail), legs.due(tail), legs.service(tail)}) {
        digits.add(value);
      }
      double longest = 0;
      for (int head = 1; head <= legs.sink(); head++) {
        if (legs.exists(tail, head)) {
          digits.add(legs.travel(tail, head));
          digits.add(slack[tail][head]);
          longest = Math.max(longest, legs.duration(tail, head) + slack[tail][head]);
        }
      }
      drives += longest;
      lastOpening = Math.max(lastOpening, delayedReady(tail));
      leastLimit = Math.min(leastLimit, legs.due(tail));
    }
    for (Request request : counterpart.problem().requests()) {
      digits.add(request.maxRide());
      leastLimit = Math.min(leastLimit, request.maxRide());
    }
    double origin = Math.floor(legs.ready(Graph.SOURCE));
    double top = lastOpening + drives + Checker.tolerance(drives);
    // A slow leg is rounded twice, and a chain has each leg once.
    return Scale.of(digits, origin, top, Math.min(leastLimit, top), 2 * legs.sink())
        .orElseThrow(
            () ->
                new InputException(
                    "window",
                    "the times are too large for so many decimals",
                    "round the travel times, or count time from the start of the plan"));
  }

  private Graph addTo(Graph graph) {
    Hedge.Visit[] visits = new Hedge.Visit[legs.sink() + 1];
    Arrays.setAll(visits, this::visit);
    Hedge hedge = new Hedge(visits, uses, extras, slowLegs, longest(0, legs.type().maxDuration()));
    Coupling coupling = graph.coupling();
    boolean detachable = coupling.isDetachable() && (slowLegs == 0 || keepsSlowTriangles());
    return graph
        .with(new Rules(graph.rules().automata(), List.of(hedge)))
        .with(coupling.with(hedge, detachable));
  }

  private Hedge.Visit visit(int stop) {
    int job = Hedge.NO_JOB;
    int partner = stop;
    long ride = Coupling.UNLIMITED;
    if (!legs.isEnd(stop)) {
      Jobs.Job own = jobs.of(stop);
      if (counterpart.isExposed(own.first() - 1) || counterpart.isExposed(own.last() - 1)) {
        job = own.first();
      }
      partner = own.first() + own.last() - stop;
      if (own.request() != null) {
        ride = longest(legs.service(own.first()), own.request().maxRide());
      }
    }
    return new Hedge.Visit(
        scale.lower(legs.ready(stop)),
        scale.lower(delayedReady(stop)),
        scale.upper(legs.due(stop)),
        job,
        partner,
        ride);
  }

  private long longest(double free, double limit) {
    return Double.isFinite(limit) ? scale.span(free, limit) : Coupling.UNLIMITED;
  }

  /** Whether a leg, slow or not, never takes longer than a detour with as many slow legs. */
  private boolean keepsSlowTriangles() {
    int sink = legs.sink();
    if (sink > MOST_STOPS_TO_TEST) {
      return false;
    }
    for (int from = 0; from < sink; from++) {
      for (int via = 1; via < sink; via++) {
        for (int to = 1; to <= sink && legs.exists(from, via); to++) {
          long detour =
              uses[from][via] + uses[via][to] + Math.max(extras[from][via], extras[via][to]);
          if (legs.exists(from, to) && uses[from][to] + extras[from][to] > detour) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
