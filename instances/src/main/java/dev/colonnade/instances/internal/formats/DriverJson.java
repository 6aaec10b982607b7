package dev.colonnade.instances.internal.formats;

import static dev.colonnade.instances.internal.formats.JsonFile.integer;
import static dev.colonnade.instances.internal.formats.JsonFile.list;
import static dev.colonnade.instances.internal.formats.JsonFile.number;

import dev.colonnade.instances.drivers.DriverProblem;
import dev.colonnade.instances.drivers.Duties;
import dev.colonnade.instances.drivers.DutyType;
import dev.colonnade.instances.drivers.Piece;
import dev.colonnade.instances.drivers.Transfer;
import java.util.List;

/** The files of bus driver scheduling. */
public final class DriverJson implements Codec<DriverProblem, Duties> {
  @Override
  public DriverProblem problem(JsonValue file) {
    file.allow(
        List.of(
            "formatVersion",
            "reliefPoints",
            "transfers",
            "dutyTypes",
            "maxDuties",
            "pieces",
            "classes",
            "rules"));
    List<Piece> pieces = list(file.field("pieces"), DriverJson::piece);
    return new DriverProblem(
        list(file.field("reliefPoints"), JsonValue::text),
        list(file, "transfers", DriverJson::transfer),
        list(file.field("dutyTypes"), DriverJson::type),
        integer(file, "maxDuties", DutyType.UNLIMITED),
        pieces,
        EmbeddedRules.read(file, pieces.stream().map(Piece::id).toList()));
  }

  private static Piece piece(JsonValue piece) {
    piece.allow(List.of("id", "block", "from", "start", "to", "end"));
    return new Piece(
        piece.field("id").text(),
        piece.field("block").text(),
        piece.field("from").text(),
        piece.field("start").integer(),
        piece.field("to").text(),
        piece.field("end").integer());
  }

  private static Transfer transfer(JsonValue transfer) {
    transfer.allow(List.of("from", "to", "minutes"));
    return new Transfer(
        transfer.field("from").text(),
        transfer.field("to").text(),
        transfer.field("minutes").integer());
  }

  private static DutyType type(JsonValue type) {
    type.allow(
        List.of(
            "id",
            "minCount",
            "maxCount",
            "earliestStart",
            "latestEnd",
            "maxSpread",
            "maxWork",
            "maxSpell",
            "minBreak",
            "maxBreak",
            "maxBreaks",
            "fixedCost",
            "workCost",
            "breakCost"));
    DutyType usual = DutyType.builder("").build();
    return DutyType.builder(type.field("id").text())
        .minCount(integer(type, "minCount", usual.minCount()))
        .maxCount(integer(type, "maxCount", usual.maxCount()))
        .earliestStart(integer(type, "earliestStart", usual.earliestStart()))
        .latestEnd(integer(type, "latestEnd", usual.latestEnd()))
        .maxSpread(integer(type, "maxSpread", usual.maxSpread()))
        .maxWork(integer(type, "maxWork", usual.maxWork()))
        .maxSpell(integer(type, "maxSpell", usual.maxSpell()))
        .minBreak(integer(type, "minBreak", usual.minBreak()))
        .maxBreak(integer(type, "maxBreak", usual.maxBreak()))
        .maxBreaks(integer(type, "maxBreaks", usual.maxBreaks()))
        .fixedCost(number(type, "fixedCost", usual.fixedCost()))
        .workCost(number(type, "workCost", usual.workCost()))
        .breakCost(number(type, "breakCost", usual.breakCost()))
        .build();
  }

  @Override
  public JsonText problemText(DriverProblem problem) {
    JsonText file =
        JsonText.file()
            .put("reliefPoints", problem.reliefPoints())
            .lines(
                "transfers",
                problem.transfers(),
                walk ->
                    new JsonText()
                        .put("from", walk.from())
                        .put("to", walk.to())
                        .put("minutes", walk.minutes()))
            .lines("dutyTypes", problem.dutyTypes(), DriverJson::typeText)
            .putIf(problem.maxDuties() != DutyType.UNLIMITED, "maxDuties", problem.maxDuties())
            .lines(
                "pieces",
                problem.pieces(),
                piece ->
                    new JsonText()
                        .put("id", piece.id())
                        .put("block", piece.block())
                        .put("from", piece.from())
                        .put("start", piece.start())
                        .put("to", piece.to())
                        .put("end", piece.end()));
    return EmbeddedRules.write(file, problem.rules());
  }

  private static JsonText typeText(DutyType type) {
    DutyType usual = DutyType.builder("").build();
    return new JsonText()
        .put("id", type.id())
        .putIf(type.minCount() != usual.minCount(), "minCount", type.minCount())
        .putIf(type.maxCount() != usual.maxCount(), "maxCount", type.maxCount())
        .putIf(type.earliestStart() != usual.earliestStart(), "earliestStart", type.earliestStart())
        .putIf(type.latestEnd() != usual.latestEnd(), "latestEnd", type.latestEnd())
        .putIf(type.maxSpread() != usual.maxSpread(), "maxSpread", type.maxSpread())
        .putIf(type.maxWork() != usual.maxWork(), "maxWork", type.maxWork())
        .putIf(type.maxSpell() != usual.maxSpell(), "maxSpell", type.maxSpell())
        .putIf(type.minBreak() != usual.minBreak(), "minBreak", type.minBreak())
        .putIf(type.maxBreak() != usual.maxBreak(), "maxBreak", type.maxBreak())
        .putIf(type.maxBreaks() != usual.maxBreaks(), "maxBreaks", type.maxBreaks())
        .putIf(type.fixedCost() != usual.fixedCost(), "fixedCost", type.fixedCost())
        .putIf(type.workCost() != usual.workCost(), "workCost", type.workCost())
        .putIf(type.breakCost() != usual.breakCost(), "breakCost", type.breakCost());
  }

  @Override
  public Duties solution(List<JsonValue> routes) {
    return new Duties(
        routes.stream()
            .map(
                route ->
                    new Duties.Duty(
                        route.field("vehicle").text(),
                        JsonFile.stops(route),
                        List.of(),
                        number(route, "cost", Double.NaN)))
            .toList());
  }

  @Override
  public List<JsonText> routeTexts(Duties duties) {
    return duties.duties().stream()
        .map(
            duty ->
                RouteText.of(duty.asRoute())
                    .put(
                        "spells",
                        duty.spells().stream()
                            .map(spell -> spell.stream().map(Piece::id).toList())
                            .toList()))
        .toList();
  }
}
