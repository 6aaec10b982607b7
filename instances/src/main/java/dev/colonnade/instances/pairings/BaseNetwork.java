package dev.colonnade.instances.pairings;

import dev.colonnade.instances.internal.Parts;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The network of one base's pairings.
 *
 * <p>The limits of a duty start afresh after a rest, but resources only grow. So time is cut into
 * periods so short that no two duties of a pairing begin in one, and each period has a band of
 * levels above those of the periods before. A leg has nodes for each period in which its duty can
 * have begun, with that band as their window, and the lift into the band is the fresh start. That
 * takes two or three copies of a leg, where a network of duties would take thousands.
 *
 * <p>Each copy has a node to operate the leg, one to ride on it, and one for having landed. Resting
 * crews wait in a chain of nodes at each airport, one for each departure.
 */
final class BaseNetwork {
  private static final String DEADHEAD = "ride ";
  private static final List<String> DUTY_RESOURCES =
      List.of("duty length", "duty flying", "duty legs");

  private final Agreement terms;
  private final Base base;
  private final Commodity.Builder network;
  private final int period;

  /** By duty resource, what a duty may use; it is also the width of a band. */
  private final long[] bands;

  /** By airport, the landings so far. */
  private final Map<String, List<Landing>> landings = new HashMap<>();

  /** By airport, the last departure for which crews wait. */
  private final Map<String, Leg> lastWait = new HashMap<>();

  /** A copy of a leg, with the latest start and the fewest legs of a duty that reaches it. */
  private record Landing(Leg leg, int period, int latestStart, int fewestLegs) {
    String id() {
      return "landed " + period + " " + leg.id();
    }
  }

  private BaseNetwork(PairingProblem problem, Base base, Commodity.Builder network) {
    terms = problem.agreement();
    this.base = base;
    this.network = network;
    period = terms.debriefing() + terms.minRest() + terms.briefing();
    long horizon = problem.legs().stream().mapToInt(Leg::arrival).max().orElse(0);
    bands =
        new long[] {
          Math.min(horizon, (long) terms.maxDutyLength() - terms.briefing() - terms.debriefing()),
          Math.min(horizon, terms.maxDutyFlying()),
          Math.min(horizon, terms.maxDutyLegs())
        };
  }

  static Model model(PairingProblem problem) {
    Model.Builder model = Model.builder().resource("away").resource("duties").resource("flying");
    DUTY_RESOURCES.forEach(model::resource);
    problem.legs().forEach(leg -> model.task(leg.id()));
    List<Leg> legs =
        problem.legs().stream().sorted(Comparator.comparingInt(Leg::departure)).toList();
    for (Base base : problem.bases()) {
      if (limitsFlying(base)) {
        model.link(
            new Link(
                flyingLink(base),
                base.minFlying() > 0 ? base.minFlying() : Long.MIN_VALUE,
                base.maxFlying() < Base.UNLIMITED ? base.maxFlying() : Long.MAX_VALUE));
      }
      if (base.maxPairings() < Base.UNLIMITED) {
        model.link(Link.atMost(pairingsLink(base), base.maxPairings()));
      }
      model.commodity(
          base.airport(), network -> new BaseNetwork(problem, base, network).draw(legs));
    }
    problem.rules().forEach(model::rule);
    return model.build();
  }

  private static boolean limitsFlying(Base base) {
    return base.minFlying() > 0 || base.maxFlying() < Base.UNLIMITED;
  }

  private static String flyingLink(Base base) {
    return "flying of " + base.airport();
  }

  private static String pairingsLink(Base base) {
    return "pairings of " + base.airport();
  }

  /** The id of the leg on which a crew rides at this node, if it does. */
  static Optional<String> deadhead(Node node) {
    String id = node.id();
    return id.startsWith(DEADHEAD)
        ? Optional.of(id.substring(id.indexOf(' ', DEADHEAD.length()) + 1))
        : Optional.empty();
  }

  private void draw(List<Leg> legs) {
    network.maxPaths(Math.min(legs.size(), base.maxPairings()));
    if (base.maxPairings() < Base.UNLIMITED) {
      network.link(pairingsLink(base), 1);
    }
    network.node(
        Node.of(Node.SINK)
            .window("away", 0, terms.maxAway())
            .window("duties", 0, terms.maxDuties())
            .window("flying", 0, terms.maxFlying()));
    for (Leg leg : legs) {
      List<Landing> here = landings.getOrDefault(leg.from(), List.of());
      Map<Integer, Landing> copies = new TreeMap<>();
      if (leg.from().equals(base.airport())) {
        startDuty(Node.SOURCE, terms.briefing(), leg, copies);
      } else if (waitFor(leg, here)) {
        startDuty(waiting(leg), 0, leg, copies);
      }
      here.forEach(landing -> connect(landing, leg, copies));
      copies.values().forEach(this::land);
    }
  }

  /** Adds the node at which rested crews wait for a departure; false if none can be there. */
  private boolean waitFor(Leg leg, List<Landing> here) {
    Leg last = lastWait.get(leg.from());
    boolean reached = last != null;
    if (last != null) {
      pass(waiting(last), waiting(leg), leg.departure() - last.departure(), 0);
    }
    for (Landing landing : here) {
      int ready = landing.leg.arrival() + period;
      if (ready <= leg.departure() && (last == null || ready > last.departure())) {
        pass(landing.id(), waiting(leg), leg.departure() - landing.leg.arrival(), terms.restCost());
        reached = true;
      }
    }
    if (reached) {
      network.node(banded(waiting(leg), leg.departure() / period));
      lastWait.put(leg.from(), leg);
    }
    return reached;
  }

  private static String waiting(Leg leg) {
    return "wait for " + leg.id();
  }

  private void pass(String from, String to, int minutes, double cost) {
    network.arc(from, to, Parts.plus(cost, terms.awayCost(), minutes), minutes, 0, 0, 0, 0, 0);
  }

  private void startDuty(String from, int before, Leg leg, Map<Integer, Landing> copies) {
    Landing copy = new Landing(leg, leg.departure() / period, leg.departure(), 1);
    if (!fits(copy)) {
      return;
    }
    String tail = from;
    if (from.equals(Node.SOURCE)) {
      tail = "brief for " + leg.id();
      network.node(banded(tail, copy.period));
      pass(from, tail, before, 0);
    }
    board(tail, copy, leg.flying(), 1, copies);
  }

  private void connect(Landing landing, Leg leg, Map<Integer, Landing> copies) {
    int wait = leg.departure() - landing.leg.arrival();
    Landing copy = new Landing(leg, landing.period, landing.latestStart, landing.fewestLegs + 1);
    if (wait >= terms.minConnection() && wait <= terms.maxConnection() && fits(copy)) {
      board(landing.id(), copy, wait + leg.flying(), 0, copies);
    }
  }

  private boolean fits(Landing copy) {
    return copy.leg.arrival() - copy.latestStart <= bands[0] && copy.fewestLegs <= bands[2];
  }

  /** Adds the arcs to operate a leg and to ride on it, which take so many minutes in all. */
  private void board(
      String from, Landing copy, int minutes, int duties, Map<Integer, Landing> copies) {
    double cost = Parts.plus(duties * terms.dutyCost(), terms.awayCost(), minutes);
    int flying = copy.leg.flying();
    network.arc(from, operating(copy), cost, minutes, duties, flying, minutes, flying, 1);
    network.arc(
        from,
        riding(copy),
        Parts.plus(cost, terms.deadheadCost(), 1),
        minutes,
        duties,
        0,
        minutes,
        0,
        1);
    copies.merge(
        copy.period,
        copy,
        (a, b) ->
            new Landing(
                a.leg,
                a.period,
                Math.max(a.latestStart, b.latestStart),
                Math.min(a.fewestLegs, b.fewestLegs)));
  }

  private void land(Landing copy) {
    Leg leg = copy.leg;
    network.node(
        banded(operating(copy), copy.period)
            .performing(leg.id())
            .during(leg.departure(), leg.arrival()));
    network.node(banded(riding(copy), copy.period).during(leg.departure(), leg.arrival()));
    network.node(banded(copy.id(), copy.period));
    Arc operated = Arc.of(operating(copy), copy.id(), 0);
    network.arc(limitsFlying(base) ? operated.link(flyingLink(base), leg.flying()) : operated);
    network.arc(riding(copy), copy.id(), 0);
    if (leg.to().equals(base.airport())) {
      pass(copy.id(), Node.SINK, terms.debriefing(), 0);
    }
    landings.computeIfAbsent(leg.to(), airport -> new ArrayList<>()).add(copy);
  }

  private static String operating(Landing copy) {
    return "operate " + copy.period + " " + copy.leg.id();
  }

  private static String riding(Landing copy) {
    return DEADHEAD + copy.period + " " + copy.leg.id();
  }

  /** A node whose windows are the bands of a period; the top of one is the floor of the next. */
  private Node banded(String id, long index) {
    Map<String, Node.Window> windows = new TreeMap<>();
    for (int r = 0; r < bands.length; r++) {
      long width = Math.max(0, bands[r]);
      windows.put(DUTY_RESOURCES.get(r), new Node.Window(index * width, (index + 1) * width));
    }
    return new Node(id, Optional.empty(), windows, Optional.empty());
  }
}
