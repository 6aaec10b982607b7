package dev.colonnade.cli.internal.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The file of {@code --expected}. */
final class KnownValues {
  private static final List<String> REQUIRED = List.of("instance", "customers", "value", "proven");

  private final List<KnownValue> values;

  KnownValues(Path file) {
    values = CsvTable.read(file, REQUIRED, KnownValue::of);
  }

  /** The numbers of crews that have a value for this instance, each a problem of its own. */
  List<Integer> crews(Instance instance) {
    return values.stream()
        .filter(value -> value.fixesRoutes() && value.instance().equalsIgnoreCase(instance.name()))
        .flatMap(value -> value.routes().stream())
        .distinct()
        .toList();
  }

  /** Compares a result, and notes the known value and the verdict in its row. */
  Finding judge(Row row) {
    List<KnownValue> matches = values.stream().filter(value -> value.describes(row)).toList();
    Path folder = Path.of(row.get("file")).getParent();
    String set = folder == null ? "" : String.valueOf(folder.getFileName());
    matches = narrow(matches, value -> value.set().equalsIgnoreCase(set));
    String limit = row.get("vehicle_limit");
    matches =
        narrow(matches, value -> value.routes().map(String::valueOf).equals(Optional.of(limit)));

    Finding finding = matches.isEmpty() ? Finding.UNLISTED : Finding.AMBIGUOUS;
    row.set("expected", null);
    if (matches.stream().map(value -> value.value().map(BigDecimal::doubleValue)).distinct().count()
        == 1) {
      KnownValue known = narrow(matches, KnownValue::proven).get(0);
      row.set("expected", known.text());
      finding = known.judge(row);
    }
    row.set("verdict", finding.verdict());
    return finding;
  }

  /** Those that fit, or all if none does. */
  private static List<KnownValue> narrow(List<KnownValue> values, Predicate<KnownValue> fits) {
    List<KnownValue> fitting = values.stream().filter(fits).toList();
    return fitting.isEmpty() ? values : fitting;
  }
}
