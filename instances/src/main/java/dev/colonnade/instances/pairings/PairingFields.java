package dev.colonnade.instances.pairings;

import static dev.colonnade.instances.internal.Parts.declare;
import static dev.colonnade.instances.internal.Parts.known;
import static dev.colonnade.instances.internal.Parts.limit;
import static dev.colonnade.instances.internal.Parts.ordered;
import static dev.colonnade.instances.internal.Parts.within;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Parts;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ranges and references that a pairing problem must keep. */
final class PairingFields {
  private final Set<String> airports = new LinkedHashSet<>();

  PairingFields(List<String> ids) {
    for (String id : ids) {
      declare(airports, "airport", id, "airports[" + airports.size() + "]");
    }
  }

  void bases(List<Base> bases) {
    if (bases.isEmpty()) {
      throw new InputException("bases", "there is no base", "add one");
    }
    Set<String> ids = new HashSet<>();
    for (Base base : bases) {
      String at = "bases[" + ids.size() + "]";
      known(airports, "airport", base.airport(), at + ".airport");
      declare(ids, "base", base.airport(), at + ".airport");
      limit(at + ".maxPairings", base.maxPairings());
      within(at + ".minFlying", base.minFlying(), 0, Integer.MAX_VALUE);
      ordered(at, "minFlying", base.minFlying(), "maxFlying", base.maxFlying());
    }
  }

  static void agreement(Agreement terms) {
    String at = "agreement.";
    within(at + "briefing", terms.briefing(), 0, Parts.LARGEST);
    within(at + "debriefing", terms.debriefing(), 0, Parts.LARGEST);
    within(at + "minConnection", terms.minConnection(), 0, Parts.LARGEST);
    ordered(
        "agreement",
        "minConnection",
        terms.minConnection(),
        "maxConnection",
        terms.maxConnection());
    within(at + "minRest", terms.minRest(), 0, Parts.LARGEST);
    if (terms.maxConnection() >= terms.minRest()) {
      throw new InputException(
          at + "maxConnection",
          "a wait of " + terms.maxConnection() + " could be a connection or a rest",
          "give a maxConnection below the minRest of " + terms.minRest());
    }
    limit(at + "maxDutyLength", terms.maxDutyLength());
    limit(at + "maxDutyFlying", terms.maxDutyFlying());
    limit(at + "maxDutyLegs", terms.maxDutyLegs());
    limit(at + "maxDuties", terms.maxDuties());
    limit(at + "maxFlying", terms.maxFlying());
    limit(at + "maxAway", terms.maxAway());
    within(at + "dutyCost", terms.dutyCost(), 0, Parts.LARGEST_FIXED_COST);
    within(at + "restCost", terms.restCost(), 0, Parts.LARGEST_FIXED_COST);
    within(at + "deadheadCost", terms.deadheadCost(), 0, Parts.LARGEST_FIXED_COST);
    Parts.price(at + "awayCost", terms.awayCost());
  }

  /** Returns their ids. */
  Set<String> legs(List<Leg> legs) {
    Set<String> ids = new LinkedHashSet<>();
    for (Leg leg : legs) {
      String at = "legs[" + ids.size() + "]";
      declare(ids, "leg", leg.id(), at + ".id");
      known(airports, "airport", leg.from(), at + ".from");
      known(airports, "airport", leg.to(), at + ".to");
      Parts.lasting(
          "the leg " + leg.id(),
          at + ".departure",
          leg.departure(),
          at + ".arrival",
          leg.arrival());
    }
    return ids;
  }
}
