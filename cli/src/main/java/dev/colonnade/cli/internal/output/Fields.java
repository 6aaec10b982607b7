package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object in the making, which leaves out the figures that are not there. */
final class Fields {
  private final Map<String, Object> map = new LinkedHashMap<>();

  /** Null for NaN and the infinities. */
  static @Nullable BigDecimal number(double value) {
    return Double.isFinite(value) ? new BigDecimal(Figures.brief(value)) : null;
  }

  static List<@Nullable BigDecimal> numbers(List<Double> values) {
    List<@Nullable BigDecimal> numbers = new ArrayList<>();
    values.forEach(value -> numbers.add(number(value)));
    return numbers;
  }

  Fields put(String name, Object value) {
    map.put(name, value);
    return this;
  }

  Fields figure(String name, double value) {
    BigDecimal number = number(value);
    return number == null ? this : put(name, number);
  }

  Fields figure(String name, OptionalDouble value) {
    return figure(name, value.orElse(Double.NaN));
  }

  Map<String, Object> map() {
    return map;
  }
}
