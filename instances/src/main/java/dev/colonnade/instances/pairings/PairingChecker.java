package dev.colonnade.instances.pairings;

import dev.colonnade.instances.internal.Faults;
import dev.colonnade.instances.schedule.Checked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks pairings in the terms of their problem, and knows nothing of its model or the solver. */
public final class PairingChecker {
  private final PairingProblem problem;
  private final Agreement terms;
  private final Map<String, Leg> legs = new HashMap<>();
  private final Faults faults = new Faults();

  private PairingChecker(PairingProblem problem) {
    this.problem = problem;
    terms = problem.agreement();
    problem.legs().forEach(leg -> legs.put(leg.id(), leg));
  }

  /** Checks each pairing, the cover of the legs and the limits of the bases. */
  public static Checked<Pairings> check(PairingProblem problem, Pairings pairings) {
    PairingChecker checker = new PairingChecker(problem);
    Faults faults = checker.faults;
    List<Pairings.Pairing> worked = new ArrayList<>();
    for (Pairings.Pairing pairing : pairings.pairings()) {
      worked.add(checker.workOut("pairing " + (worked.size() + 1), pairing));
    }
    faults.eachOnce(
        "leg",
        problem.legs().stream().map(Leg::id).toList(),
        worked.stream().flatMap(pairing -> pairing.legs().stream()).toList());
    for (Base base : problem.bases()) {
      List<Pairings.Pairing> own =
          worked.stream().filter(p -> p.base().equals(base.airport())).toList();
      long flying = own.stream().mapToLong(p -> checker.flying(p.legs().stream())).sum();
      String name = "the pairings of " + base.airport();
      faults.atMost(name + " number", own.size(), base.maxPairings());
      faults.atLeast(name + " fly for", flying, base.minFlying());
      faults.atMost(name + " fly for", flying, base.maxFlying());
    }
    return new Checked<>(new Pairings(worked), faults.all());
  }

  /** Checks one pairing alone. */
  public static Checked<Pairings.Pairing> check(PairingProblem problem, Pairings.Pairing pairing) {
    PairingChecker checker = new PairingChecker(problem);
    Pairings.Pairing worked = checker.workOut("the pairing", pairing);
    return new Checked<>(worked, checker.faults.all());
  }

  private long flying(Stream<String> ids) {
    return ids.map(legs::get).filter(Objects::nonNull).mapToLong(Leg::flying).sum();
  }

  private Pairings.Pairing workOut(String name, Pairings.Pairing pairing) {
    String base = pairing.base();
    if (problem.bases().stream().noneMatch(known -> known.airport().equals(base))) {
      faults.add(name + " has the unknown base " + base);
    }
    List<Leg> flights = new ArrayList<>();
    for (String id :
        Stream.concat(pairing.legs().stream(), pairing.deadheads().stream()).toList()) {
      if (legs.containsKey(id)) {
        flights.add(legs.get(id));
      } else {
        faults.add(name + " has the unknown leg " + id);
      }
    }
    if (flights.isEmpty()) {
      faults.add(name + " has no leg");
      return new Pairings.Pairing(base, pairing.legs(), pairing.deadheads(), List.of(), 0);
    }
    flights.sort(Comparator.comparingInt(Leg::departure));
    List<List<Leg>> duties = duties(name, base, flights);
    for (List<Leg> duty : duties) {
      String subject = "the duty of " + name + " from " + duty.get(0).id();
      faults.atMost(subject + " lasts", length(duty), terms.maxDutyLength());
      faults.atMost(
          subject + " flies for",
          flying(duty.stream().map(Leg::id).filter(pairing.legs()::contains)),
          terms.maxDutyFlying());
      faults.atMost("the legs in " + subject + " number", duty.size(), terms.maxDutyLegs());
    }
    faults.atMost("the duties of " + name + " number", duties.size(), terms.maxDuties());
    faults.atMost(name + " flies for", flying(pairing.legs().stream()), terms.maxFlying());
    faults.atMost(name + " is away for", length(flights), terms.maxAway());
    double cost =
        terms.dutyCost() * duties.size()
            + terms.restCost() * (duties.size() - 1)
            + terms.awayCost() * length(flights)
            + terms.deadheadCost() * pairing.deadheads().size();
    Pairings.Pairing worked =
        new Pairings.Pairing(base, pairing.legs(), pairing.deadheads(), duties, cost);
    faults.rules(name, problem.rules(), worked.asRoute());
    return worked;
  }

  private int length(List<Leg> flights) {
    return terms.briefing()
        + flights.get(flights.size() - 1).arrival()
        - flights.get(0).departure()
        + terms.debriefing();
  }

  /** Any wait that is too long for a connection is taken for a rest. */
  private List<List<Leg>> duties(String name, String base, List<Leg> flights) {
    List<List<Leg>> duties = new ArrayList<>();
    Leg last = null;
    String at = base;
    for (Leg leg : flights) {
      if (!leg.from().equals(at)) {
        faults.add(name + " is at " + at + ", but " + leg.id() + " leaves from " + leg.from());
      }
      if (last == null) {
        duties.add(new ArrayList<>());
      } else if (leg.departure() - last.arrival() <= terms.maxConnection()) {
        faults.atLeast(
            name + " connects to " + leg.id() + " in",
            leg.departure() - last.arrival(),
            terms.minConnection());
      } else {
        duties.add(new ArrayList<>());
        int rest = leg.departure() - terms.briefing() - last.arrival() - terms.debriefing();
        faults.atLeast(name + " rests before " + leg.id() + " for", rest, terms.minRest());
        if (at.equals(base)) {
          faults.add(name + " rests at its base before " + leg.id());
        }
      }
      duties.get(duties.size() - 1).add(leg);
      last = leg;
      at = leg.to();
    }
    if (!at.equals(base)) {
      faults.add(name + " ends at " + at + ", not at its base");
    }
    return duties;
  }
}
