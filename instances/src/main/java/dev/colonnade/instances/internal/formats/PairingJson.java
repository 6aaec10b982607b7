package dev.colonnade.instances.internal.formats;

import static dev.colonnade.instances.internal.formats.JsonFile.integer;
import static dev.colonnade.instances.internal.formats.JsonFile.list;
import static dev.colonnade.instances.internal.formats.JsonFile.number;

import dev.colonnade.instances.pairings.Agreement;
import dev.colonnade.instances.pairings.Base;
import dev.colonnade.instances.pairings.Leg;
import dev.colonnade.instances.pairings.PairingProblem;
import dev.colonnade.instances.pairings.Pairings;
import java.util.List;

/** The files of airline crew pairing. */
public final class PairingJson implements Codec<PairingProblem, Pairings> {
  @Override
  public PairingProblem problem(JsonValue file) {
    file.allow(
        List.of("formatVersion", "airports", "bases", "agreement", "legs", "classes", "rules"));
    List<Leg> legs = list(file.field("legs"), PairingJson::leg);
    return new PairingProblem(
        list(file.field("airports"), JsonValue::text),
        list(file.field("bases"), PairingJson::base),
        agreement(file.field("agreement")),
        legs,
        EmbeddedRules.read(file, legs.stream().map(Leg::id).toList()));
  }

  private static Leg leg(JsonValue leg) {
    leg.allow(List.of("id", "from", "departure", "to", "arrival"));
    return new Leg(
        leg.field("id").text(),
        leg.field("from").text(),
        leg.field("departure").integer(),
        leg.field("to").text(),
        leg.field("arrival").integer());
  }

  private static Base base(JsonValue base) {
    base.allow(List.of("airport", "maxPairings", "minFlying", "maxFlying"));
    Base usual = Base.builder("").build();
    return Base.builder(base.field("airport").text())
        .maxPairings(integer(base, "maxPairings", usual.maxPairings()))
        .minFlying(integer(base, "minFlying", usual.minFlying()))
        .maxFlying(integer(base, "maxFlying", usual.maxFlying()))
        .build();
  }

  private static Agreement agreement(JsonValue terms) {
    terms.allow(
        List.of(
            "briefing",
            "debriefing",
            "minConnection",
            "maxConnection",
            "maxDutyLength",
            "maxDutyFlying",
            "maxDutyLegs",
            "minRest",
            "maxDuties",
            "maxFlying",
            "maxAway",
            "dutyCost",
            "restCost",
            "awayCost",
            "deadheadCost"));
    Agreement usual = Agreement.builder().build();
    return Agreement.builder()
        .briefing(integer(terms, "briefing", usual.briefing()))
        .debriefing(integer(terms, "debriefing", usual.debriefing()))
        .minConnection(integer(terms, "minConnection", usual.minConnection()))
        .maxConnection(integer(terms, "maxConnection", usual.maxConnection()))
        .maxDutyLength(integer(terms, "maxDutyLength", usual.maxDutyLength()))
        .maxDutyFlying(integer(terms, "maxDutyFlying", usual.maxDutyFlying()))
        .maxDutyLegs(integer(terms, "maxDutyLegs", usual.maxDutyLegs()))
        .minRest(integer(terms, "minRest", usual.minRest()))
        .maxDuties(integer(terms, "maxDuties", usual.maxDuties()))
        .maxFlying(integer(terms, "maxFlying", usual.maxFlying()))
        .maxAway(integer(terms, "maxAway", usual.maxAway()))
        .dutyCost(number(terms, "dutyCost", usual.dutyCost()))
        .restCost(number(terms, "restCost", usual.restCost()))
        .awayCost(number(terms, "awayCost", usual.awayCost()))
        .deadheadCost(number(terms, "deadheadCost", usual.deadheadCost()))
        .build();
  }

  @Override
  public JsonText problemText(PairingProblem problem) {
    JsonText file =
        JsonText.file()
            .put("airports", problem.airports())
            .lines("bases", problem.bases(), PairingJson::baseText)
            .put("agreement", agreementText(problem.agreement()))
            .lines(
                "legs",
                problem.legs(),
                leg ->
                    new JsonText()
                        .put("id", leg.id())
                        .put("from", leg.from())
                        .put("departure", leg.departure())
                        .put("to", leg.to())
                        .put("arrival", leg.arrival()));
    return EmbeddedRules.write(file, problem.rules());
  }

  private static JsonText baseText(Base base) {
    Base usual = Base.builder("").build();
    return new JsonText()
        .put("airport", base.airport())
        .putIf(base.maxPairings() != usual.maxPairings(), "maxPairings", base.maxPairings())
        .putIf(base.minFlying() != usual.minFlying(), "minFlying", base.minFlying())
        .putIf(base.maxFlying() != usual.maxFlying(), "maxFlying", base.maxFlying());
  }

  private static JsonText agreementText(Agreement terms) {
    Agreement usual = Agreement.builder().build();
    return new JsonText()
        .putIf(terms.briefing() != usual.briefing(), "briefing", terms.briefing())
        .putIf(terms.debriefing() != usual.debriefing(), "debriefing", terms.debriefing())
        .putIf(
            terms.minConnection() != usual.minConnection(), "minConnection", terms.minConnection())
        .putIf(
            terms.maxConnection() != usual.maxConnection(), "maxConnection", terms.maxConnection())
        .putIf(
            terms.maxDutyLength() != usual.maxDutyLength(), "maxDutyLength", terms.maxDutyLength())
        .putIf(
            terms.maxDutyFlying() != usual.maxDutyFlying(), "maxDutyFlying", terms.maxDutyFlying())
        .putIf(terms.maxDutyLegs() != usual.maxDutyLegs(), "maxDutyLegs", terms.maxDutyLegs())
        .putIf(terms.minRest() != usual.minRest(), "minRest", terms.minRest())
        .putIf(terms.maxDuties() != usual.maxDuties(), "maxDuties", terms.maxDuties())
        .putIf(terms.maxFlying() != usual.maxFlying(), "maxFlying", terms.maxFlying())
        .putIf(terms.maxAway() != usual.maxAway(), "maxAway", terms.maxAway())
        .putIf(terms.dutyCost() != usual.dutyCost(), "dutyCost", terms.dutyCost())
        .putIf(terms.restCost() != usual.restCost(), "restCost", terms.restCost())
        .putIf(terms.awayCost() != usual.awayCost(), "awayCost", terms.awayCost())
        .putIf(terms.deadheadCost() != usual.deadheadCost(), "deadheadCost", terms.deadheadCost());
  }

  @Override
  public Pairings solution(List<JsonValue> routes) {
    return new Pairings(
        routes.stream()
            .map(
                route ->
                    new Pairings.Pairing(
                        route.field("vehicle").text(),
                        JsonFile.stops(route),
                        list(route, "deadheads", JsonValue::text),
                        List.of(),
                        number(route, "cost", Double.NaN)))
            .toList());
  }

  @Override
  public List<JsonText> routeTexts(Pairings pairings) {
    return pairings.pairings().stream()
        .map(
            pairing ->
                RouteText.of(pairing.asRoute())
                    .put("deadheads", pairing.deadheads())
                    .put(
                        "duties",
                        pairing.duties().stream()
                            .map(duty -> duty.stream().map(Leg::id).toList())
                            .toList()))
        .toList();
  }
}
