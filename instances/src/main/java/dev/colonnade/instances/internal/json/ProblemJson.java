package dev.colonnade.instances.internal.json;

import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reads Colonnade's own format. {@code ProblemFiles.toText} writes it. */
public final class ProblemJson implements Format {
  public static final int FORMAT_VERSION = 1;

  private static final String FIELDS =
      "$schema formatVersion name objective rounding geographic speed clockTimes depots vehicles"
          + " customers requests classes rules distances travelTimes";

  @Override
  public boolean recognises(Source source) {
    return source.lines().get(0).text().startsWith("{");
  }

  @Override
  public Problem read(Source source) {
    return read(JsonValue.parse(source));
  }

  /** The problem in an object, which may be part of a larger file. */
  public static Problem read(JsonValue json) {
    json.requireVersion(FORMAT_VERSION, PartReader.names(FIELDS));
    Problem.Builder builder = Problem.builder();
    PartReader parts = new PartReader(json.flag("geographic"), json.flag("clockTimes"));
    if (parts.geographic()) {
      builder.geographic();
    }
    if (parts.clockTimes()) {
      builder.clockTimes();
    }
    json.with("name", JsonValue::text);
    json.with("speed", value -> builder.speed(value.number()));
    json.with("rounding", value -> builder.rounding(choice(value, "rounding", Rounding.values())));
    json.with("objective", v -> builder.objective(choice(v, "objective", Objective.values())));
    json.field("depots").items().forEach(depot -> parts.depot(depot, builder));
    json.field("vehicles").items().forEach(type -> parts.vehicles(type, builder));
    json.field("customers").items().forEach(customer -> parts.customer(customer, builder));
    json.with("requests", list -> list.items().forEach(request -> parts.request(request, builder)));
    json.with("distances", value -> PartReader.matrix(value, builder::distances));
    json.with("travelTimes", value -> PartReader.matrix(value, builder::travelTimes));
    Problem problem = json.blameFor(builder::build);
    Set<String> ids = new LinkedHashSet<>();
    problem.customers().forEach(customer -> ids.add(customer.id()));
    return problem.withRules(RuleJson.embedded(json, ids));
  }

  /** A constant as the format spells it, as in {@code vehicles-then-cost}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E choice(JsonValue json, String kind, E[] choices) {
    List<String> words = Stream.of(choices).map(ProblemJson::word).toList();
    if (!words.contains(json.text())) {
      throw json.unknown(kind, json.text(), words);
    }
    return choices[words.indexOf(json.text())];
  }
}
